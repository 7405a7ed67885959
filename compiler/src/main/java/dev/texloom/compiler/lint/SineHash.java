package dev.texloom.compiler.lint;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Value;

/** {@code fract(sin(x) * 43758.5)}, however it is spread over statements. */
final class SineHash implements Rule {
    /** Below this, the sine's error is not magnified past one step of an 8-bit channel on common hardware. */
    private static final double LEAST_FACTOR = 100;

    private static final int STEPS_BACK = 6;

    @Override
    public void checkProgram(Subject subject, Findings findings) {
        for (Function function : subject.linked().functions()) {
            function.body().walk(instruction -> {
                if (instruction instanceof Operation operation
                        && operation.op() == Op.FRACT
                        && gain(operation.operand(0), STEPS_BACK) >= LEAST_FACTOR) {
                    findings.report(subject.warning(
                                    LintCode.SINE_HASH,
                                    operation.origin(),
                                    "a hash made from a sine differs from one GPU to the next")
                            .withNote("it magnifies the last bits, so optimization may change the picture too")
                            .withHelp("hash integers, as `#include <hash.glsl>` does"));
                }
            });
        }
    }

    /** The largest constant factor by which a sine or a cosine enters a value; zero if none does. */
    private static double gain(Value value, int steps) {
        Instruction definition = value.definition();
        if (definition == null || steps == 0) {
            return 0;
        }
        Op op = definition instanceof Operation operation ? operation.op() : null;
        if (op == Op.SIN || op == Op.COS) {
            return 1;
        }
        if (op == Op.MULTIPLY) {
            Value left = definition.operand(0);
            Value right = definition.operand(1);
            return Math.max(gain(left, steps - 1) * factor(right), gain(right, steps - 1) * factor(left));
        }
        boolean passesOn = definition instanceof Gather
                || op == Op.ADD
                || op == Op.SUBTRACT
                || op == Op.NEGATE
                || op == Op.ABS
                || op == Op.COPY;
        return passesOn
                ? definition.operands().stream()
                        .mapToDouble(operand -> gain(operand, steps - 1))
                        .max()
                        .orElse(0)
                : 0;
    }

    private static double factor(Value value) {
        Operation copy = Operation.match(value, Op.COPY);
        return (copy == null ? value : copy.operand(0)) instanceof Constant constant ? Math.abs(constant.number(0)) : 1;
    }
}
