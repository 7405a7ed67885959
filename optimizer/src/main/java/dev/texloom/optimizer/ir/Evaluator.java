package dev.texloom.optimizer.ir;

import dev.texloom.optimizer.builtin.Kernel;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constant folding, for the simplifier and the checker. The interpreter uses the same kernels. */
public final class Evaluator {
    private Evaluator() {}

    /** The result for constant operands. Where GLSL leaves it undefined, this is what drivers commonly give. */
    public static Constant fold(Op op, Type type, List<Constant> operands) {
        int[][] bits = new int[operands.size()][];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = operands.get(i).bits();
        }
        return Constant.ofBits(
                type, apply(op, type, bits.length == 0 ? type : operands.get(0).type(), bits));
    }

    /**
     * The result, if all operands are constant and every driver agrees on it. What is undefined or not finite stays for
     * the driver to compute, as it would without optimization.
     */
    public static @Nullable Constant foldIfDefined(Op op, Type type, List<IrValue> operands) {
        if (op.kernel() == Kernel.None.CONTEXTUAL || op == Op.UNDEFINED) {
            return null;
        }
        for (IrValue operand : operands) {
            if (!(operand instanceof Constant)) {
                return null;
            }
        }
        List<Constant> constants = new ArrayList<>(operands.size());
        for (IrValue operand : operands) {
            constants.add((Constant) operand);
        }
        if (!isDefined(op, type, constants)) {
            return null;
        }
        Constant result = fold(op, type, constants);
        return op.kernel() == Kernel.None.STRUCTURAL || result.isFinite() ? result : null;
    }

    /** Whether the GLSL specification says what an operation gives for these operands. */
    public static boolean isDefined(Op op, Type type, List<Constant> operands) {
        if (op == Op.EXTRACT || op == Op.INSERT) {
            return Builder.knownIndex(operands.get(0).type(), operands.get(1)) >= 0;
        }
        for (int lane = 0; op.isLanewise() && lane < type.components(); lane++) {
            if (!isDefined(op, operands, lane)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDefined(Op op, List<Constant> operands, int lane) {
        int count = operands.size();
        boolean floats = operands.get(0).basic().scalar() == Scalar.FLOAT;
        double a = operands.get(0).number(lane);
        double b = operands.get(Math.min(1, count - 1)).number(lane);
        double last = operands.get(count - 1).number(lane);
        return switch (op) {
            case DIVIDE, MOD -> b != 0;
            case REMAINDER -> a >= 0 && b > 0;
            case SHIFT_LEFT, SHIFT_RIGHT -> b >= 0 && b < 32;
            case TO_INT -> !floats || (a >= -0x1p31 && a < 0x1p31);
            case TO_UINT -> !floats || (a >= 0 && a < 0x1p32);
            case POW -> a > 0 || (a == 0 && b > 0);
            case ATAN2 -> a != 0 || b != 0;
            case CLAMP -> b <= last;
            case SMOOTHSTEP -> a < b;
            case BITFIELD_EXTRACT, BITFIELD_INSERT -> {
                double offset = operands.get(count - 2).number(lane);
                yield offset >= 0 && last >= 0 && offset + last <= 32;
            }
            default -> true;
        };
    }

    /**
     * Applies an operation that needs no device to the flat bits of its operands. An index out of range is clamped.
     *
     * @param first the type of the first operand
     */
    public static int[] apply(Op op, Type type, Type first, int[][] operands) {
        if (op.kernel() instanceof Kernel.Lanewise lanewise) {
            Kernel.LaneFunction lane = lanewise.lane(((Basic) first).scalar());
            int[] result = new int[type.components()];
            for (int i = 0; i < result.length; i++) {
                result[i] = lane.apply(at(operands, 0, i), at(operands, 1, i), at(operands, 2, i), at(operands, 3, i));
            }
            return result;
        }
        if (op.kernel() instanceof Kernel.Whole whole) {
            return whole.apply((Basic) first, operands);
        }
        if (op.kernel() instanceof Kernel.Composed composed) {
            return composed.apply(new Bits(), (Basic) first, operands);
        }
        return switch (op) {
            case COPY -> operands[0];
            case UNDEFINED -> new int[type.components()];
            case CONSTRUCT -> concatenate(type, operands);
            case EXTRACT -> {
                int start = start(first, operands[1][0]);
                yield Arrays.copyOfRange(operands[0], start, start + type.components());
            }
            case INSERT -> {
                int[] result = operands[0].clone();
                System.arraycopy(operands[2], 0, result, start(first, operands[1][0]), operands[2].length);
                yield result;
            }
            default -> throw new IllegalArgumentException(op + " needs a device");
        };
    }

    private static int at(int[][] operands, int operand, int lane) {
        return operand < operands.length ? operands[operand][operands[operand].length == 1 ? 0 : lane] : 0;
    }

    private static int start(Type whole, int index) {
        return whole.offset(Math.max(0, Math.min(index, whole.parts() - 1)));
    }

    private static int[] concatenate(Type type, int[][] parts) {
        int[] result = new int[type.components()];
        int next = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, result, next, part.length);
            next += part.length;
        }
        return result;
    }

    /** Each number is its own bits. */
    private static final class Bits implements Kernel.Arithmetic {
        @Override
        public int number(float value) {
            return Float.floatToIntBits(value);
        }

        @Override
        public int apply(Kernel.LaneFunction lane, int[] operands) {
            int[] all = Arrays.copyOf(operands, 4);
            return lane.apply(all[0], all[1], all[2], all[3]);
        }
    }
}
