package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.analysis.InductionVariable;
import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where an instance's code samples other images, and what it costs apart from them. */
public final class Footprint {
    /** A call that samples at a place that is no tap's, and how often one run of the code makes it. */
    public record Warp(Function callee, double count) {}

    /**
     * What the analysis may assume.
     *
     * @param approximate without it only the coordinate itself is a tap, since any other would change the last bits
     * @param picture null unless the size is known
     */
    public record Assumptions(boolean approximate, @Nullable Box picture) {}

    private final Function code;
    private final Work.Estimator work;
    private final Assumptions assumptions;
    private final List<Tap> taps = new ArrayList<>();
    private final List<Warp> warps = new ArrayList<>(0);
    private Work own = Work.NONE;

    // Most instances sample only at their own coordinate and are never stored, so these three are made on demand.
    private @Nullable Ranges ranges;
    private @Nullable AffineAnalysis affine;
    private int @Nullable [] lanesRead;

    Footprint(Function code, Assumptions assumptions, Work.Estimator work) {
        this.code = code;
        this.work = work;
        this.assumptions = assumptions;
        if (work.of(code).samples() == 0) {
            own = work.of(code);
        } else {
            survey(code.body(), 1, false, new HashSet<>());
        }
    }

    public Function code() {
        return code;
    }

    public List<Tap> taps() {
        return taps;
    }

    public List<Warp> warps() {
        return warps;
    }

    /** The work of one run, without that of the images that it samples. */
    public Work own() {
        return own;
    }

    /** The lanes of a sample's result that the code reads, a bit for each. A type without lanes has one bit. */
    public int lanesRead(Local result) {
        if (lanesRead == null) {
            lanesRead = new int[code.localCount()];
            markReads(code.body(), lanesRead);
        }
        return lanesRead[result.id()];
    }

    private static void markReads(Block block, int[] masks) {
        for (Instruction instruction : block.instructions()) {
            for (int i = 0; i < instruction.operands().size(); i++) {
                mark(instruction.operand(i), instruction instanceof Gather gather ? 1 << gather.lane(i) : -1, masks);
            }
            instruction.blocks().forEach(inner -> markReads(inner, masks));
        }
        block.yields().forEach(value -> mark(value, -1, masks));
    }

    private static void mark(IrValue value, int lanes, int[] masks) {
        if (value instanceof Local local) {
            masks[local.id()] |= lanes & ((1 << Math.max(1, Basic.lanes(local.type()))) - 1);
        }
    }

    /**
     * {@code counted} collects the values that follow from loop counters alone. A branch on one, such as that which skips
     * a kernel's centre, goes the same way in every pixel, so it makes no tap conditional.
     */
    private void survey(Block block, double count, boolean conditional, Set<IrValue> counted) {
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Loop loop) {
                InductionVariable counter = InductionVariable.of(loop);
                boolean mayEndEarly = counter == null || loop.exits().size() > 1;
                double trips = counter == null ? mostTrips(loop) : Work.tripCount(counter);
                if (counter != null) {
                    counted.add(counter.value());
                }
                survey(loop.body(), count * trips, conditional || mayEndEarly, counted);
            } else if (instruction instanceof If branch) {
                boolean varies = conditional || !counted.contains(branch.condition());
                branch.blocks().forEach(arm -> survey(arm, count, varies, counted));
            } else if (instruction instanceof Call call
                    && (call.isSample() || work.of(call).samples() > 0)) {
                Tap tap = call.isSample() ? tap(call, count, conditional) : null;
                if (tap != null) {
                    taps.add(tap);
                } else {
                    warps.add(new Warp(call.callee(), count));
                }
            } else {
                own = own.plus(work.of(instruction).repeated(count, true));
                if (!counted.isEmpty()
                        && instruction.operands().stream()
                                .allMatch(operand -> operand instanceof Constant || counted.contains(operand))) {
                    counted.addAll(instruction.results());
                }
            }
        }
    }

    /** Of a loop whose bound varies: as many as its counter has values, where a stencil could have that many. */
    private double mostTrips(Loop loop) {
        for (Local carried : loop.carried()) {
            Interval range = InductionVariable.interval(loop, carried, false, ranges()::of);
            if (range != null && range.whole() && range.isWithin(-Offset.FARTHEST, Offset.FARTHEST)) {
                return range.high() - range.low() + 1;
            }
        }
        return Work.tripCount(loop);
    }

    private @Nullable Tap tap(Call call, double count, boolean conditional) {
        if (code.kind() != Function.Kind.IMAGE) {
            return null;
        } else if (call.operand(0).equals(code.parameters().get(0))) {
            return new Tap(call, Offset.ZERO, List.of(), Box.ORIGIN, count, conditional);
        } else if (!assumptions.approximate()) {
            return null;
        }
        if (affine == null) {
            affine = new AffineAnalysis(code.parameters().get(0), ranges());
        }
        return Tap.of(call, affine, assumptions.picture(), count, conditional);
    }

    private Ranges ranges() {
        if (ranges == null) {
            ranges = Ranges.in(code);
        }
        return ranges;
    }
}
