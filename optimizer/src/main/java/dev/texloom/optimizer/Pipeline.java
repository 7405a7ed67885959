package dev.texloom.optimizer;

import dev.texloom.optimizer.fuse.Scheduler;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Validator;
import dev.texloom.optimizer.pass.ChannelPropagation;
import dev.texloom.optimizer.pass.DeadLaneElimination;
import dev.texloom.optimizer.pass.Inliner;
import dev.texloom.optimizer.pass.LoopFusion;
import dev.texloom.optimizer.pass.LoopRotation;
import dev.texloom.optimizer.pass.LoopUnrolling;
import dev.texloom.optimizer.pass.StencilFolding;
import dev.texloom.optimizer.pass.StrengthReduction;
import dev.texloom.optimizer.stencil.Edges;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;

/** Every pass, in order. */
public final class Pipeline {
    /** A step from one valid program to another that draws the same picture. */
    public record Pass(String name, UnaryOperator<Program> step) {}

    private Pipeline() {}

    /** The first passes, after which each instance still has a function of its own. */
    public static List<Pass> beforeScheduling(boolean approximate) {
        List<Pass> passes = new ArrayList<>(List.of(
                // Constant arguments fold, equal instances merge, and every sample comes to stand in its own instance.
                new Pass("specialise", program -> Inliner.withinInstances(program, approximate)),
                // A blur of a grey image is grey, which its readers can then fold.
                new Pass("channels", program -> ChannelPropagation.run(program, approximate)),
                // Unread outputs and channels go before the scheduler sizes its tables and tiles.
                new Pass("trim", program -> DeadLaneElimination.run(program, approximate))));
        if (approximate) {
            // A stencil that wraps round the picture is a stencil still.
            passes.add(new Pass("edges", Edges::run));
        }
        return passes;
    }

    /** The last passes, which work on one shader and change no instance's place. */
    public static List<Pass> afterScheduling(Settings settings) {
        boolean approximate = settings.approximate();
        List<Pass> passes = new ArrayList<>(List.of(
                // What is called from one place now goes there, and shares values with its neighbours.
                new Pass("inline", program -> Inliner.everywhere(program, approximate)),
                new Pass("clean", program -> DeadLaneElimination.run(program, approximate))));
        if (approximate) {
            // The loops of all instances stand side by side only now.
            passes.add(new Pass("fuse loops", LoopFusion::run));
            // Short loops go before the last folding, which their counters feed.
            passes.add(new Pass("unroll", LoopUnrolling::run));
            if (settings.loops() != Settings.LoopForm.ROTATED) {
                // This saves a GPU's registers, and gains nothing on llvmpipe. Unrolling must still see the arrays.
                passes.add(new Pass("fold stencils", StencilFolding::run));
            }
            // The calls are final now, so the ranges of their arguments are known.
            passes.add(new Pass("reduce strength", StrengthReduction::run));
        }
        if (approximate && settings.loops() == Settings.LoopForm.ROTATED) {
            // Last, because the analyses know more of a loop that tests first.
            passes.add(new Pass("rotate", LoopRotation::run));
        }
        return passes;
    }

    /** The passes that make one shader. The program can be emitted after any of them. */
    public static List<Pass> passes(Settings settings) {
        if (settings.level() == 0) {
            return List.of();
        }
        List<Pass> passes = beforeScheduling(settings.approximate());
        passes.add(new Pass("schedule", program -> schedule(program, settings)));
        passes.addAll(afterScheduling(settings));
        return List.copyOf(passes);
    }

    /** Schedules for one shader. */
    public static Program schedule(Program program, Settings settings) {
        return Scheduler.oneShader(program, settings.policy(), settings.maxInvocations(), settings.sharedBytes())
                .program();
    }

    public static Program run(Program program, Settings settings) {
        return run(program, passes(settings));
    }

    /** Runs passes. With the system property {@code texloom.validate}, the IR is validated around each.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static Program run(Program linked, List<Pass> passes) {
        boolean validate = Boolean.getBoolean("texloom.validate");
        Program program = linked;
        if (validate) {
            Validator.validate(program);
        }
        for (Pass pass : passes) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            program = pass.step().apply(program);
            if (validate) {
                Validator.validate(program);
            }
        }
        return program;
    }
}
