package dev.texloom.optimizer.eval;

import dev.texloom.optimizer.builtin.Kernel;
import dev.texloom.optimizer.builtin.Op;
import java.util.Arrays;

/** Arithmetic on the columns of one block of pixels. It has scratch space, so it belongs to one thread. */
final class Columns {
    private final int pixels;

    /** For each operand, room to repeat a single entry for every pixel. */
    private final int[][] repeated;

    Columns(int pixels) {
        this.pixels = pixels;
        this.repeated = new int[4][pixels];
    }

    /** The value that has these components at every pixel. */
    static int[][] uniform(int... bits) {
        int[][] value = new int[bits.length][];
        Arrays.setAll(value, i -> new int[] {bits[i]});
        return value;
    }

    static int at(int[] column, int pixel) {
        return column[column.length == 1 ? 0 : pixel];
    }

    static boolean isEmpty(int[] mask) {
        for (int bit : mask) {
            if (bit != 0) {
                return false;
            }
        }
        return true;
    }

    int pixels() {
        return pixels;
    }

    /** Applies an operation whose first operand is a float, or whose kernel is the same for all kinds of scalar. */
    int[] apply(Op op, int[]... operands) {
        return apply(((Kernel.Lanewise) op.kernel()).floats(), operands);
    }

    int[] apply(Kernel.LaneFunction lane, int[][] operands) {
        int[] varying = null;
        for (int[] operand : operands) {
            varying = operand.length > 1 ? operand : varying;
        }
        if (varying == null) {
            int last = operands.length - 1;
            return new int[] {
                lane.apply(
                        operands[0][0],
                        operands[Math.min(1, last)][0],
                        operands[Math.min(2, last)][0],
                        operands[last][0])
            };
        }
        return ColumnKernel.of(lane)
                .apply(
                        full(operands, 0, varying),
                        full(operands, 1, varying),
                        full(operands, 2, varying),
                        full(operands, 3, varying));
    }

    /** An operand with an entry for each pixel. A kernel ignores those that it lacks, so any column will do for them. */
    private int[] full(int[][] operands, int index, int[] any) {
        if (index >= operands.length) {
            return any;
        } else if (operands[index].length > 1) {
            return operands[index];
        }
        Arrays.fill(repeated[index], operands[index][0]);
        return repeated[index];
    }

    /** The pixels of a mask at which a condition has the given outcome. */
    int[] where(int[] mask, int[] condition, boolean outcome) {
        if (condition.length == 1) {
            return (condition[0] != 0) == outcome ? mask : new int[] {0};
        }
        return apply(Op.AND, mask, outcome ? condition : apply(Op.NOT, condition));
    }

    /** For each of several values, one version at the pixels of a mask, and another elsewhere. */
    int[][][] merge(int[] mask, int[][][] inside, int[][][] outside) {
        int[][][] merged = new int[inside.length][][];
        for (int i = 0; i < merged.length; i++) {
            merged[i] = inside[i].clone();
            for (int k = 0; k < merged[i].length; k++) {
                if (inside[i][k] != outside[i][k]) {
                    merged[i][k] = apply(Op.SELECT, outside[i][k], inside[i][k], mask);
                }
            }
        }
        return merged;
    }
}
