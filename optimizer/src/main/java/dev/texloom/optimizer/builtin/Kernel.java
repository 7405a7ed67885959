package dev.texloom.optimizer.builtin;

import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;

/** The arithmetic of an operation, on the raw bits of components. */
public sealed interface Kernel {
    /** Computes one component from the same component of up to four operands. */
    @FunctionalInterface
    interface LaneFunction {
        int apply(int a, int b, int c, int d);
    }

    /** Works on each component by itself, and scalar operands stand for every component. */
    record Lanewise(LaneFunction floats, LaneFunction ints, LaneFunction uints) implements Kernel {
        /** The arithmetic for a first operand of this kind. Bools go as unsigned integers. */
        public LaneFunction lane(Scalar scalar) {
            return switch (scalar) {
                case FLOAT -> floats;
                case INT -> ints;
                case UINT, BOOL -> uints;
            };
        }
    }

    /** Needs its operands whole. {@code first} is the type of the first operand. */
    @FunctionalInterface
    non-sealed interface Whole extends Kernel {
        int[] apply(Basic first, int[][] operands);
    }

    /** A formula over lanewise kernels. Its operands and results are numbers of the given arithmetic. */
    @FunctionalInterface
    non-sealed interface Composed extends Kernel {
        int[] apply(Arithmetic arithmetic, Basic first, int[][] operands);
    }

    /** Arithmetic on handles. To the folder an int is a number's bits, and to the interpreter it names a column. */
    interface Arithmetic {
        int number(float value);

        int apply(LaneFunction lane, int[] operands);
    }

    /** Has no arithmetic of its own. */
    enum None implements Kernel {
        /** Builds, takes apart or copies values of any type. */
        STRUCTURAL,
        /** Reads neighbouring pixels or a bound picture, which only a device can do. */
        CONTEXTUAL
    }
}
