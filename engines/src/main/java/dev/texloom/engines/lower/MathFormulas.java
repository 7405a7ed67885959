package dev.texloom.engines.lower;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.IrValue;
import java.util.List;

/** Built-in functions of numbers and vectors, by their definitions. */
final class MathFormulas extends FormulaWriter {
    MathFormulas(Builder builder) {
        super(builder);
    }

    IrValue expand(Op op, List<IrValue> operands) {
        IrValue x = operands.get(0);
        IrValue y = operands.get(Math.min(1, operands.size() - 1));
        IrValue z = operands.get(operands.size() - 1);
        return switch (op) {
            case MOD -> subtract(x, multiply(y, op(Op.FLOOR, divide(x, y))));
            case FRACT -> subtract(x, op(Op.FLOOR, x));
            case ROUND -> op(Op.ROUND_EVEN, x);
            case FMA -> add(multiply(x, y), z);
            case CLAMP -> op(Op.MIN, op(Op.MAX, x, y), z);
            case SMOOTHSTEP -> smoothstep(x, y, z);
            case ASINH -> multiply(op(Op.SIGN, x), arcHyperbolic(op(Op.ABS, x), 1));
            case ACOSH -> arcHyperbolic(x, -1);
            case ATANH -> multiply(real(0.5f), op(Op.LOG, divide(add(real(1), x), subtract(real(1), x))));
            // Every language has these five for vectors, so the operands are scalars.
            case LENGTH -> op(Op.ABS, x);
            case DISTANCE -> op(Op.ABS, subtract(x, y));
            case DOT -> multiply(x, y);
            case NORMALIZE -> op(Op.SIGN, x);
            case FACE_FORWARD -> choose(op(Op.LESS, multiply(z, y), real(0)), x, op(Op.NEGATE, x));
            case REFLECT -> subtract(x, multiply(multiply(real(2), op(Op.DOT, y, x)), y));
            case REFRACT -> refract(x, y, z);
            default -> new BitFormulas(builder).expand(op, operands);
        };
    }

    private IrValue smoothstep(IrValue low, IrValue high, IrValue x) {
        IrValue t = op(Op.CLAMP, divide(subtract(x, low), subtract(high, low)), real(0), real(1));
        return multiply(t, multiply(t, subtract(real(3), multiply(real(2), t))));
    }

    private IrValue arcHyperbolic(IrValue x, float addend) {
        return op(Op.LOG, add(x, op(Op.SQRT, add(multiply(x, x), real(addend)))));
    }

    private IrValue refract(IrValue incident, IrValue normal, IrValue ratio) {
        IrValue cosine = op(Op.DOT, normal, incident);
        IrValue k = subtract(real(1), multiply(multiply(ratio, ratio), subtract(real(1), multiply(cosine, cosine))));
        IrValue bent =
                subtract(multiply(ratio, incident), multiply(add(multiply(ratio, cosine), op(Op.SQRT, k)), normal));
        return choose(op(Op.LESS, k, real(0)), real(0), bent);
    }
}
