package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.analysis.InductionVariable;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.pass.ProgramRewriter;
import dev.texloom.optimizer.pass.SimplifyingRewriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The footprint of every instance: as it is written, and with the loops unrolled that hide the offsets of its samples. */
public final class Footprints {
    /** Samples that the unrolled loops of one instance may hold. */
    private static final int MOST_TAPS = 50;

    private static final int MOST_INSTRUCTIONS = 2000;

    private final ProgramRewriter rewriter;
    private final Footprint.Assumptions assumptions;
    private final Offset.Adder adder = new Offset.Adder();
    private final Map<Function, Footprint> rolled = new HashMap<>();
    private final Map<Function, Footprint> unrolled = new HashMap<>();
    private final Map<Function, Boolean> stencils = new HashMap<>();

    public Footprints(ProgramRewriter rewriter, Footprint.Assumptions assumptions) {
        this.rewriter = rewriter;
        this.assumptions = assumptions;
    }

    public Work.Estimator work() {
        return rewriter.work();
    }

    /** The one adder for all the offsets of these footprints. */
    public Offset.Adder adder() {
        return adder;
    }

    public Footprint rolled(Function function) {
        return rolled.computeIfAbsent(function, this::survey);
    }

    /** The rolled footprint, unless unrolling shows more. */
    public Footprint unrolled(Function function) {
        return assumptions.approximate() && function.samplesInLoop()
                ? unrolled.computeIfAbsent(function, this::unroll)
                : rolled(function);
    }

    /** The instances that a root reaches through taps, each before those that it reads. */
    public List<Function> readersFirst(Function root) {
        List<Function> order = upstream(root, function -> true);
        Collections.reverse(order);
        return order;
    }

    /** Whether an instance or anything that it taps reads at several places, so that neighbours can share work. */
    public boolean hasStencil(Function function) {
        if (!stencils.containsKey(function)) {
            for (Function next : upstream(function, callee -> !stencils.containsKey(callee))) {
                List<Tap> taps = unrolled(next).taps();
                boolean found = false;
                for (Tap tap : taps) {
                    found |= !tap.isFixed()
                            || !tap.offset().equals(taps.get(0).offset())
                            || stencils.getOrDefault(tap.callee(), false);
                }
                stencils.put(next, found);
            }
        }
        return stencils.getOrDefault(function, false);
    }

    private List<Function> upstream(Function root, Predicate<Function> follow) {
        return Function.postOrder(List.of(root), function -> {
            List<Function> tapped = new ArrayList<>();
            for (Tap tap : unrolled(function).taps()) {
                if (follow.test(tap.callee())) {
                    tapped.add(tap.callee());
                }
            }
            return tapped;
        });
    }

    private Footprint survey(Function code) {
        return new Footprint(code, assumptions, work());
    }

    /** A driver inlines every call, so unrolling must not multiply the calls that will remain. */
    private Footprint unroll(Function function) {
        Footprint before = rolled(function);
        if (before.own().chaotic()
                || before.warps().stream()
                        .anyMatch(warp -> work().of(warp.callee()).chaotic())) {
            return before;
        }
        Footprint after = survey(new Unrolling(function).function());
        boolean certain = after.taps().stream().filter(Tap::conditional).count()
                <= before.taps().size() + before.warps().size();
        return after.warps().size() <= before.warps().size()
                        && after.taps().size() <= MOST_TAPS + before.taps().size()
                        && certain
                ? after
                : before;
    }

    private final class Unrolling extends SimplifyingRewriter {
        private double budget = MOST_INSTRUCTIONS;

        Unrolling(Function from) {
            super(from, Footprints.this.rewriter);
        }

        @Override
        protected boolean unrolls(Loop loop, long tripCount) {
            if (rewriter.work().of(loop.body()).samples() == 0) {
                return false;
            }
            double[] size = {0, 0};
            measure(loop.body(), (double) tripCount, size);
            budget -= (double) tripCount * loop.body().instructions().size();
            return size[0] <= MOST_INSTRUCTIONS && size[1] <= MOST_TAPS && budget >= 0;
        }

        /** Adds up the instructions and the samples of a block with all its loops written out. */
        private void measure(Block block, double times, double[] size) {
            for (Instruction instruction : block.instructions()) {
                size[0] += instruction instanceof Call call && !call.isSample()
                        ? times * rewriter.work().of(call).flatSize()
                        : times;
                size[1] += instruction instanceof Call call && call.isSample() ? times : 0;
                InductionVariable counter = instruction instanceof Loop loop ? InductionVariable.of(loop) : null;
                for (Block inner : instruction.blocks()) {
                    measure(inner, counter == null ? times : times * (double) counter.tripCount(), size);
                }
            }
        }
    }
}
