package dev.texloom.optimizer.pass;

import dev.texloom.optimizer.analysis.InductionVariable;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Type;

/**
 * Unrolls short counted loops, such as those over octaves, so that what depends on the counter alone folds.
 *
 * <pre>{@code
 * for (i = 0; i < 2; i++) s += noise(p * exp2(float(i)));   becomes   s += noise(p); s += noise(p * 2.0);
 * }</pre>
 *
 * <p>It unrolls all such loops of a program, or none if the text or the driver's work would grow past the allowances.
 */
public final class LoopUnrolling extends SimplifyingRewriter {
    private static final int MOST_ITERATIONS = 9;

    /** The text may grow to two and a half times its size, plus this many instructions. */
    private static final int TEXT_ALLOWANCE = 60;

    /** Instructions that the shader may gain with every call inlined: a tenth of a second of a slow driver's time. */
    private static final int FLAT_ALLOWANCE = 1000;

    private LoopUnrolling(Function from, ProgramRewriter rewriter) {
        super(from, rewriter);
    }

    public static Program run(Program program) {
        ProgramRewriter rewriter = new ProgramRewriter(true);
        double flat = flatSize(program, rewriter.work());
        double size = 0;
        double unrolledSize = 0;
        for (Function function : program.functions()) {
            size += function.size();
            unrolledSize += unrolledSize(function.body(), rewriter.work());
        }
        if (unrolledSize == size
                || unrolledSize > 2.5 * size + TEXT_ALLOWANCE
                || unrolledSize - size > FLAT_ALLOWANCE) {
            return program;
        }
        Program unrolled = rewriter.run(program, function -> new LoopUnrolling(function, rewriter));
        return flatSize(unrolled, rewriter.work()) <= flat + FLAT_ALLOWANCE ? unrolled : program;
    }

    private static double flatSize(Program program, Work.Estimator work) {
        return work.of(program).flatSize();
    }

    private static double unrolledSize(Block block, Work.Estimator work) {
        double size = 0;
        for (Instruction instruction : block.instructions()) {
            InductionVariable counter = instruction instanceof Loop loop ? InductionVariable.of(loop) : null;
            long times = counter != null && isWorthUnrolling((Loop) instruction, counter.tripCount(), work)
                    ? counter.tripCount()
                    : 1;
            size++;
            for (Block inner : instruction.blocks()) {
                size += (double) times * unrolledSize(inner, work);
            }
        }
        return size;
    }

    /**
     * Loops that fill tables or take samples have the form that the scheduler chose. A sine hash must not be folded.
     */
    private static boolean isWorthUnrolling(Loop loop, long tripCount, Work.Estimator work) {
        Work body = work.of(loop.body());
        return tripCount <= MOST_ITERATIONS
                && loop.exits().size() == 1
                && body.samples() == 0
                && !body.chaotic()
                && body.cost() >= LoopRotation.HEAVY
                && loop.carried().stream().noneMatch(carried -> carried.type() instanceof Type.Array);
    }

    @Override
    protected boolean unrolls(Loop loop, long tripCount) {
        return isWorthUnrolling(loop, tripCount, rewriter.work());
    }
}
