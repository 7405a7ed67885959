package dev.texloom.optimizer.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one lane of a vector really comes from, seen through any gather. A constant's lane is a scalar constant. */
public record Lane(Value source, int index) {
    /** A scalar stands for every lane. */
    public static Lane of(Value value, int lane) {
        int index = value.type().components() == 1 ? 0 : lane;
        if (value.definition() instanceof Gather gather) {
            return of(gather.operand(index), gather.lane(index));
        }
        return value instanceof Constant constant && constant.basic().isVector()
                ? new Lane(constant.part(index), 0)
                : new Lane(value, index);
    }

    /** The scalar or vector of some lanes. */
    public static Value gather(Builder builder, List<Lane> lanes) {
        Value[] sources = new Value[lanes.size()];
        int[] indexes = new int[sources.length];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = lanes.get(i).source;
            indexes[i] = lanes.get(i).index;
        }
        return builder.gather(List.of(sources), indexes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lane that && index == that.index && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode() * 4 + index;
    }
}
