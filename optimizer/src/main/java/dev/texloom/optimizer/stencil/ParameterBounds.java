package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.pass.ProgramRewriter;
import dev.texloom.optimizer.pass.SimplifyingRewriter;
import dev.texloom.optimizer.simplify.Simplifier;
import dev.texloom.optimizer.type.Basic;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes taps of the stencils whose size is a parameter, by clamping the parameter to its expected range:
 *
 * <pre>{@code
 * for (int i = -radius; i <= radius; i++)   becomes   int r = clamp(radius, 0, 16); for (int i = -r; i <= r; i++)
 * }</pre>
 *
 * <p>This is the first half of loop versioning. The clamped program is right only while {@link #holds} is true, and its
 * user has to keep the original for other values.
 *
 * @param ranges those of the parameters that are clamped, which are only those that matter
 */
public record ParameterBounds(Program clamped, Map<Global, Interval> ranges) {
    public static ParameterBounds of(Program program, Map<Global, Interval> expected, Box picture) {
        Map<Global, Interval> ranges = new LinkedHashMap<>();
        Set<Function> stencils = new HashSet<>();
        BoundsProbe trial = new BoundsProbe(picture);
        for (Function function : program.functions()) {
            if (function.kind() == Function.Kind.IMAGE && samplesElsewhere(function)) {
                Map<Global, Interval> needed = trial.needed(function, expected);
                ranges.putAll(needed);
                if (!needed.isEmpty()) {
                    stencils.add(function);
                }
            }
        }
        if (ranges.isEmpty()) {
            return new ParameterBounds(program, Map.of());
        }
        ProgramRewriter rewriter = new ProgramRewriter(true);
        Program clamped = rewriter.run(
                program, function -> new Clamping(function, rewriter, stencils.contains(function) ? ranges : Map.of()));
        return new ParameterBounds(clamped, Collections.unmodifiableMap(ranges));
    }

    /** Builds the test that every clamped parameter lies within its range. */
    public IrValue holds(Builder builder) {
        IrValue all = Constant.TRUE;
        for (Map.Entry<Global, Interval> entry : ranges.entrySet()) {
            IrValue same = builder.op(Op.EQUAL, entry.getKey(), clamp(builder, entry.getKey(), entry.getValue()));
            all = builder.op(Op.AND, same.basic().isVector() ? builder.op(Op.ALL, same) : same, all);
        }
        return all;
    }

    private static IrValue clamp(Builder builder, Global parameter, Interval range) {
        Basic lane = Basic.of(parameter.basic().scalar(), 1);
        Constant low = Constant.of(lane, range.low());
        if (range.isPoint()) {
            return builder.splat(low, parameter.type().components());
        }
        // A clamp of a NaN may be a NaN, and that would leave everything after it unbounded.
        IrValue number = lane == Basic.FLOAT
                ? builder.op(Op.SELECT, parameter, low, builder.op(Op.IS_NAN, parameter))
                : parameter;
        IrValue clamped = builder.op(Op.CLAMP, number, low, Constant.of(lane, range.high()));
        builder.name(clamped, parameter.name() + "_in_range");
        return clamped;
    }

    private static boolean samplesElsewhere(Function image) {
        return image.calls().stream()
                .anyMatch(call -> call.isSample() && !image.parameters().contains(call.operand(0)));
    }

    /** Tries clamps on one function at a time. */
    private static final class BoundsProbe {
        private final ProgramRewriter rewriter = new ProgramRewriter(true);
        private final Footprints footprints;

        BoundsProbe(Box picture) {
            footprints = new Footprints(rewriter, new Footprint.Assumptions(true, picture));
        }

        /** The ranges without which fewer of an image's samples would lie a bounded number of whole pixels away. */
        Map<Global, Interval> needed(Function image, Map<Global, Interval> expected) {
            Map<Global, Interval> needed = new LinkedHashMap<>();
            for (Global global : Program.globalsRead(image, callee -> callee.kind() != Function.Kind.IMAGE)) {
                Interval range = expected.get(global);
                if (range != null) {
                    needed.put(global, range);
                }
            }
            long best = needed.isEmpty() ? 0 : wholeTaps(image, needed);
            for (Global parameter : List.copyOf(needed.keySet())) {
                Interval range = Objects.requireNonNull(needed.remove(parameter));
                if (wholeTaps(image, needed) < best) {
                    needed.put(parameter, range);
                }
            }
            return needed;
        }

        private long wholeTaps(Function image, Map<Global, Interval> ranges) {
            return footprints.unrolled(new Clamping(image, rewriter, ranges).function()).taps().stream()
                    .filter(tap -> tap.offset().isWholePixels())
                    .count();
        }
    }

    private static final class Clamping extends SimplifyingRewriter {
        private final Map<Global, Interval> ranges;

        Clamping(Function from, ProgramRewriter rewriter, Map<Global, Interval> ranges) {
            this(from, rewriter, rewriter.builder(), ranges);
        }

        private Clamping(Function from, ProgramRewriter rewriter, Simplifier into, Map<Global, Interval> ranges) {
            super(from, rewriter, into);
            this.ranges = ranges;
        }

        @Override
        protected IrValue copyOf(IrValue old) {
            Interval range = ranges.get(old);
            if (range == null) {
                return super.copyOf(old);
            }
            return clamp(to, (Global) old, range);
        }

        /** A graph's expression over parameters, such as {@code 2 * radius}, is a function without arguments. */
        @Override
        protected List<IrValue> invoke(Call old, Function callee, List<IrValue> arguments) {
            return !ranges.isEmpty() && arguments.isEmpty() && callee.calls().size() <= 1
                    ? new Clamping(callee, rewriter, builder(), ranges).inline(arguments)
                    : super.invoke(old, callee, arguments);
        }
    }
}
