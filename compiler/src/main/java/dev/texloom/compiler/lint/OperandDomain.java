package dev.texloom.compiler.lint;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Floats;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The operands for which GLSL leaves an operation's result undefined. */
final class OperandDomain {
    /**
     * The operands of one operation. An unknown number is NaN, so it fails every comparison below and is never
     * reported.
     */
    interface Operands {
        double number(int operand, int lane);
    }

    /** What is wrong, and what to do. */
    record Breach(LintCode code, String message, String help) {}

    private OperandDomain() {}

    /** What is wrong with one component of the result, if anything is. */
    static @Nullable Breach check(Operation operation, Operands operands, int lane) {
        Op op = operation.op();
        return switch (op) {
            case EXTRACT, INSERT -> index(operation.operand(0).type(), operands.number(1, 0));
            case DIVIDE, MOD, REMAINDER -> quotient(op, operands.number(0, lane), operands.number(1, lane));
            case CLAMP -> clamp(operands.number(1, lane), operands.number(2, lane));
            case SMOOTHSTEP -> smoothstep(operands.number(0, lane), operands.number(1, lane));
            case POW -> power(operands.number(0, lane), operands.number(1, lane));
            case SQRT, INVERSE_SQRT, LOG, LOG2, ASIN, ACOS, ACOSH, ATANH, TO_UINT ->
                unary(operation, operands.number(0, lane));
            case SHIFT_LEFT, SHIFT_RIGHT -> shift(operands.number(1, lane));
            case NORMALIZE -> normalize(operation, operands);
            default -> null;
        };
    }

    private static @Nullable Breach index(Type whole, double index) {
        return index < 0 || index >= whole.parts()
                ? new Breach(
                        LintCode.INDEX_OUT_OF_RANGE,
                        "the index " + spell(index) + " is outside `" + whole + "`",
                        "keep it from 0 to " + (whole.parts() - 1) + ", with `clamp` if need be")
                : null;
    }

    private static @Nullable Breach quotient(Op op, double dividend, double divisor) {
        if (divisor == 0) {
            return new Breach(
                    LintCode.DIVISION_BY_ZERO,
                    "this divides by zero",
                    "keep the divisor away from zero, with `max` or a narrower `@range`");
        }
        return op == Op.REMAINDER && (dividend < 0 || divisor < 0)
                ? undefined(
                        "`%` of a negative number, " + spell(dividend < 0 ? dividend : divisor) + ",",
                        "add a multiple of the divisor first, or use `mod` on floats")
                : null;
    }

    private static @Nullable Breach clamp(double low, double high) {
        return low > high
                ? new Breach(
                        LintCode.REVERSED_BOUNDS,
                        "`clamp` from " + spell(low) + " to " + spell(high) + " is undefined",
                        "put the lower bound first")
                : null;
    }

    private static @Nullable Breach smoothstep(double low, double high) {
        if (low >= high) {
            String help = low > high
                    ? "for a falling edge from `b` to `a`, write `1.0 - smoothstep(a, b, x)`"
                    : "keep the edges apart, as in `smoothstep(a, max(b, a + 1e-5), x)`";
            return new Breach(
                    LintCode.REVERSED_BOUNDS,
                    "`smoothstep` from " + spell(low) + " to " + spell(high) + " is undefined",
                    help);
        }
        return null;
    }

    private static @Nullable Breach power(double base, double exponent) {
        if (base < 0) {
            return undefined(
                    "`pow` of a negative base, " + spell(base) + ",",
                    "multiply for a whole power; otherwise take `abs(x)` or `max(x, 0.0)` first");
        }
        return base == 0 && exponent <= 0
                ? undefined("`pow(0, " + spell(exponent) + ")`", "keep the base or the exponent above zero")
                : null;
    }

    private static @Nullable Breach unary(Operation operation, double x) {
        Op op = operation.op();
        String domain = switch (op) {
            case SQRT -> x < 0 ? "at zero or above" : null;
            case ASIN, ACOS -> Math.abs(x) > 1 ? "from -1 to 1" : null;
            case ACOSH -> x < 1 ? "at 1 or above" : null;
            case ATANH -> Math.abs(x) >= 1 ? "between -1 and 1" : null;
            case TO_UINT ->
                x <= -1 && operation.operand(0).basic().scalar() == Scalar.FLOAT
                        ? "at zero or above, or convert it to `int` first"
                        : null;
            default -> x <= 0 ? "above zero" : null;
        };
        String function = op == Op.TO_UINT ? "uint" : op.function();
        return domain == null ? null : undefined("`" + function + "` of " + spell(x), "keep the argument " + domain);
    }

    private static @Nullable Breach shift(double bits) {
        return bits < 0 || bits > 31
                ? undefined("a shift by " + spell(bits) + " bits", "keep the count from 0 to 31")
                : null;
    }

    private static @Nullable Breach normalize(Operation operation, Operands operands) {
        for (int lane = 0; lane < operation.result().type().components(); lane++) {
            if (operands.number(0, lane) != 0) {
                return null;
            }
        }
        return new Breach(
                LintCode.DIVISION_BY_ZERO,
                "`normalize` divides by zero, for this vector has no length",
                "test its length first");
    }

    private static Breach undefined(String what, String help) {
        return new Breach(LintCode.UNDEFINED_RESULT, what + " is undefined", help);
    }

    /** A number to four significant digits, or in full if it is whole. */
    static String spell(double number) {
        if (!Double.isFinite(number)) {
            return Floats.text(number);
        }
        BigDecimal exact = new BigDecimal(number);
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e10;
        return whole
                ? exact.toPlainString()
                : exact.round(new MathContext(4)).stripTrailingZeros().toString();
    }
}
