package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.analysis.Counter;
import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.schedule.Sum.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An instance's code as the scheduler sees it: its taps, and what it costs apart from them. */
final class Image {
    /** How coordinates may be read. */
    enum Reading {
        /** Only the coordinate itself is recognised, since anything more would change the last bits. */
        EXACT,
        ALGEBRAIC,
        /** The coordinate is also known to be a pixel's centre. */
        ON_GRID
    }

    private final Function code;
    private final Work.Table work;
    private final Reading reading;
    private final List<Tap> taps = new ArrayList<>();
    private @Nullable Algebra algebra;
    private int otherSamples;
    private Work own = Work.NONE;

    Image(Function code, Reading reading, Work.Table work) {
        this.code = code;
        this.work = work;
        this.reading = reading;
        if (work.of(code).samples() == 0) {
            own = work.of(code);
        } else {
            survey(code.body(), 1, false);
        }
    }

    Function code() {
        return code;
    }

    List<Tap> taps() {
        return taps;
    }

    /** The places in the code that sample anywhere else. */
    int otherSamples() {
        return otherSamples;
    }

    /** The work of one run, without what its taps read. */
    Work own() {
        return own;
    }

    private void survey(Block block, double rounds, boolean conditional) {
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Loop loop) {
                boolean mayEndEarly = Counter.of(loop) == null || loop.exits().size() > 1;
                survey(loop.body(), rounds * Work.rounds(loop), conditional || mayEndEarly);
            } else if (instruction instanceof If branch) {
                survey(branch.then(), rounds, true);
                survey(branch.otherwise(), rounds, true);
            } else {
                Tap tap = instruction instanceof Call call && call.isSample() ? tap(call, rounds, conditional) : null;
                if (tap != null) {
                    taps.add(tap);
                } else {
                    Work step = work.of(instruction);
                    otherSamples += step.samples() > 0 ? 1 : 0;
                    own = own.plus(step.repeated(rounds, true));
                }
            }
        }
    }

    private @Nullable Tap tap(Call call, double rounds, boolean conditional) {
        if (code.kind() != Function.Kind.IMAGE) {
            return null;
        } else if (call.operand(0).equals(code.parameters().get(0))) {
            return new Tap(call, Offset.ZERO, List.of(), Box.ORIGIN, rounds, conditional);
        } else if (reading == Reading.EXACT) {
            return null;
        }
        if (algebra == null) {
            algebra = new Algebra(code.parameters().get(0), Ranges.in(code), reading == Reading.ON_GRID);
        }
        Sum[] fixed = {Sum.ZERO, Sum.ZERO};
        List<Tap.Stride> strides = new ArrayList<>();
        Box reach = Box.ORIGIN;
        for (int axis = 0; axis < 2; axis++) {
            for (Map.Entry<Term, Double> entry :
                    algebra.offset(call.operand(0), axis).terms().entrySet()) {
                Term term = entry.getKey();
                double factor = Sum.snap(entry.getValue());
                if (term.isUniform() && Math.abs(factor) < 0x1p40) {
                    fixed[axis] = fixed[axis].plus(Sum.of(term, factor));
                    continue;
                }
                Box span =
                        term.withoutAtom().equals(Term.size(axis, -1)) ? span(axis, factor, algebra.range(term)) : null;
                if (span == null) {
                    return null;
                }
                strides.add(new Tap.Stride(axis, term, (int) factor));
                reach = reach.plus(span);
            }
        }
        return new Tap(call, new Offset(fixed[0], fixed[1]), strides, reach, rounds, conditional);
    }

    /** The pixels that a multiple of a varying number covers, if they are whole and not too many. */
    private static @Nullable Box span(int axis, double factor, Interval range) {
        double farthest = Offset.FARTHEST / Math.abs(factor);
        if (factor != Math.rint(factor) || farthest < 1 || !range.whole() || !range.isWithin(-farthest, farthest)) {
            return null;
        }
        int low = (int) Math.min(factor * Math.ceil(range.low()), factor * Math.floor(range.high()));
        int high = (int) Math.max(factor * Math.ceil(range.low()), factor * Math.floor(range.high()));
        return axis == 0 ? new Box(low, 0, high, 0) : new Box(0, low, 0, high);
    }
}
