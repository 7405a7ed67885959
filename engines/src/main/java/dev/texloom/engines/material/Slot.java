package dev.texloom.engines.material;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Value;
import dev.texloom.optimizer.type.Basic;
import java.util.Locale;
import java.util.stream.IntStream;

/** A property of a lit surface, which the output of the same name drives. */
enum Slot {
    ALBEDO(Basic.VEC3),
    NORMAL(Basic.VEC3),
    ROUGHNESS(Basic.FLOAT),
    METALLIC(Basic.FLOAT),
    OCCLUSION(Basic.FLOAT),
    EMISSION(Basic.VEC3),
    HEIGHT(Basic.FLOAT);

    private final Basic type;

    Slot(Basic type) {
        this.type = type;
    }

    String output() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What an engine wants in the slot. Engines light in linear colour, and a graph's colours are sRGB. */
    Value convert(Builder builder, Value output) {
        return switch (this) {
            case ALBEDO, EMISSION -> linear(builder, output);
            default -> builder.swizzle(output, IntStream.range(0, type.rows()).toArray());
        };
    }

    /** What leaves a material as it is, for an engine that multiplies its own properties by the slots. */
    Constant neutral() {
        return switch (this) {
            case NORMAL -> Constant.of(type, 0.5, 0.5, 1);
            case HEIGHT -> Constant.zero(type);
            default -> Constant.of(type, 1);
        };
    }

    private static Value linear(Builder builder, Value color) {
        Value encoded = builder.op(Op.MAX, builder.swizzle(color, 0, 1, 2), Constant.ofFloat(0));
        builder.name(encoded, "srgb");
        Value dark = builder.op(Op.DIVIDE, encoded, Constant.ofFloat(12.92f));
        Value base =
                builder.op(Op.DIVIDE, builder.op(Op.ADD, encoded, Constant.ofFloat(0.055f)), Constant.ofFloat(1.055f));
        Value bright = builder.op(Op.POW, base, Constant.of(Basic.VEC3, 2.4));
        return builder.op(Op.SELECT, bright, dark, builder.op(Op.LESS_EQUAL, encoded, Constant.ofFloat(0.04045f)));
    }
}
