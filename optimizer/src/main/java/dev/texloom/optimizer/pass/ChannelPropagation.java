package dev.texloom.optimizer.pass;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the channels that a loop over samples leaves constant or equal: a blur of a grey, opaque image is grey and
 * opaque. It analyses an unrolled copy of the function, and leaves the loops of the original as they are.
 */
public final class ChannelPropagation extends SimplifyingRewriter {
    private static final int TRIAL_INSTRUCTIONS = 20_000;

    private ChannelPropagation(Function from, ProgramRewriter rewriter) {
        super(from, rewriter);
    }

    public static Program run(Program program, boolean approximate) {
        if (program.functions().stream().noneMatch(ChannelPropagation::readsInLoop)) {
            return program;
        }
        ProgramRewriter rewriter = new ProgramRewriter(approximate);
        return rewriter.run(program, function -> new ChannelPropagation(function, rewriter));
    }

    /** Whether a loop of the function samples an image, or reads a texture and spreads a channel of it over several. */
    private static boolean readsInLoop(Function function) {
        boolean[] found = {function.samplesInLoop()};
        function.body()
                .walk(instruction -> found[0] |= instruction instanceof Gather gather
                        && gather.operand(0).definition() instanceof Operation read
                        && read.op() == Op.TEXTURE
                        && read.result().block().depth() > 0);
        return found[0];
    }

    @Override
    protected List<IrValue> block(Block block) {
        List<IrValue> results = super.block(block);
        if (block != from.body()
                || !readsInLoop(from)
                || from.resultTypes().stream().allMatch(type -> Basic.lanes(type) <= 1)) {
            return results;
        }
        SpeculativeRewriter trial = new SpeculativeRewriter();
        List<IrValue> unrolled = trial.inline(trial.parameters());
        List<IrValue> narrowed = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            narrowed.add(
                    Basic.lanes(results.get(i).type()) > 1 ? like(unrolled.get(i), results.get(i)) : results.get(i));
        }
        return narrowed;
    }

    /**
     * Rebuilds {@code vector} in the pattern of {@code model}, which has the same value. If that is {@code (v, v, v,
     * 1)}, the result is {@code (vector.x, vector.x, vector.x, 1)}.
     */
    private IrValue like(IrValue model, IrValue vector) {
        List<Lane> seen = new ArrayList<>();
        List<Lane> lanes = new ArrayList<>();
        for (int i = 0; i < vector.type().components(); i++) {
            Lane lane = Lane.of(model, i);
            seen.add(lane);
            lanes.add(lane.source() instanceof Constant ? lane : Lane.of(vector, seen.indexOf(lane)));
        }
        return Lane.gather(to, lanes);
    }

    private final class SpeculativeRewriter extends SimplifyingRewriter {
        private long budget = TRIAL_INSTRUCTIONS;

        SpeculativeRewriter() {
            super(ChannelPropagation.this.from, ChannelPropagation.this.rewriter);
        }

        @Override
        protected boolean unrolls(Loop loop, long tripCount) {
            budget -= tripCount * loop.body().instructions().size();
            return budget >= 0;
        }
    }
}
