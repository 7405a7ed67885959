package dev.texloom.optimizer;

import java.util.List;
import dev.texloom.optimizer.ir.Program;
import java.util.function.UnaryOperator;
import dev.texloom.optimizer.ir.Validator;
/** Every pass, in order. */
public final class Pipeline {
    /** A step from one valid program to another that draws the same picture. */
    public record Pass(String name, UnaryOperator<Program> step) {}

    private Pipeline() {}

    /** The passes for some settings. The program can be emitted after any of them. */
    public static List<Pass> passes(Settings settings) {
        return List.of();
    }

    public static Program run(Program program, Settings settings) {
        return run(program, passes(settings));
    }

    /** Runs passes. With the system property {@code texloom.validate}, the IR is validated around each. */
    public static Program run(Program linked, List<Pass> passes) {
        boolean validate = Boolean.getBoolean("texloom.validate");
        Program program = linked;
        if (validate) {
            Validator.validate(program);
        }
        for (Pass pass : passes) {
            program = pass.step().apply(program);
            if (validate) {
                Validator.validate(program);
            }
        }
        return program;
    }
}
