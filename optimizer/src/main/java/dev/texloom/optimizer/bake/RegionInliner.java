package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.pass.ProgramRewriter;
import dev.texloom.optimizer.pass.SimplifyingRewriter;
import dev.texloom.optimizer.simplify.Simplifier;
import dev.texloom.optimizer.type.Basic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Inlines into an image the upstream code that mixes static and live values. Each static value there becomes a function
 * of the image's own coordinate, even behind a static warp.
 *
 * <p>Three kinds of call stay: a stencil's samples, which can read one texture at several places; static code that
 * shares nothing with its neighbours; and calls whose arguments are all live.
 */
final class RegionInliner {
    private static final int MOST_ITERATIONS = 16;

    private record Invocation(Function callee, List<IrValue> arguments) {}

    /** The results hold only within the block, whose conditions may have simplified them. */
    private record Inlined(Block block, List<IrValue> results) {}

    private final ProgramRewriter rewriter;
    private final BindingTimes times;
    private final boolean unrolling;

    /** Instructions that may still be copied. Past it, calls stay live, which is always correct. */
    private long budget;

    private boolean metShortLoop;

    /** With {@code unrolling}, short live loops are written out, which shows what is static in each iteration. */
    RegionInliner(ProgramRewriter rewriter, BindingTimes times, boolean unrolling, long budget) {
        this.rewriter = rewriter;
        this.times = times;
        this.unrolling = unrolling;
        this.budget = budget;
    }

    /** Whether unrolling makes a difference. */
    boolean metShortLoop() {
        return metShortLoop;
    }

    Function inline(Function image) {
        Simplifier builder = rewriter.builder();
        Scope scope = new Scope(builder, builder.parameter(Basic.VEC2, "uv"));
        return builder.finish(image.header(), scope.invoke(image, List.of(scope.coordinate)));
    }

    private boolean spend(long instructions) {
        budget -= instructions;
        return budget >= 0;
    }

    /** The function that is being made. */
    private final class Scope {
        private final Simplifier builder;
        private final IrValue coordinate;
        private final Map<Invocation, Inlined> inlined = new HashMap<>();

        Scope(Simplifier builder, IrValue coordinate) {
            this.builder = builder;
            this.coordinate = coordinate;
        }

        List<IrValue> invoke(Function callee, List<IrValue> arguments) {
            Invocation invocation = new Invocation(callee, arguments);
            Inlined earlier = inlined.get(invocation);
            if (earlier != null && earlier.block().encloses(builder.current())) {
                return earlier.results();
            } else if (!opens(callee, arguments) || !spend(callee.size() + 1L)) {
                return builder.call(callee, arguments);
            }
            List<IrValue> results = new RegionRewriter(callee, this).inline(arguments);
            inlined.put(invocation, new Inlined(builder.current(), results));
            return results;
        }

        private boolean opens(Function callee, List<IrValue> arguments) {
            boolean live = !times.of(callee).isStatic();
            if (callee.kind() != Function.Kind.IMAGE) {
                return (live || !arguments.stream().allMatch(times::isStatic))
                        && arguments.stream()
                                .anyMatch(argument -> argument instanceof Local && times.isStatic(argument));
            }
            IrValue place = arguments.get(0);
            if (place.equals(coordinate)) {
                return live || combinesInPlace(callee);
            }
            return live
                    && times.isStatic(place)
                    && Double.isNaN(new PixelOffsets(coordinate, builder.ranges()).reach(place));
        }

        /** Whether an image samples only at its own coordinate. Inlined, two of them can share a source's channel. */
        private static boolean combinesInPlace(Function image) {
            List<Call> samples = image.calls().stream().filter(Call::isSample).toList();
            return !samples.isEmpty()
                    && samples.stream()
                            .allMatch(sample ->
                                    sample.operand(0).equals(image.parameters().get(0)));
        }
    }

    private final class RegionRewriter extends SimplifyingRewriter {
        private final Scope scope;

        RegionRewriter(Function from, Scope scope) {
            super(from, RegionInliner.this.rewriter, scope.builder);
            this.scope = scope;
        }

        @Override
        protected List<IrValue> invoke(Call old, Function callee, List<IrValue> arguments) {
            return scope.invoke(callee, arguments);
        }

        @Override
        protected boolean unrolls(Loop loop, long tripCount) {
            if (tripCount > MOST_ITERATIONS || times.of(loop, this::copyOf).isStatic()) {
                return false;
            }
            metShortLoop = true;
            return unrolling
                    && spend(tripCount * (long) rewriter.work().of(loop.body()).flatSize() / 4);
        }
    }
}
