package dev.texloom.optimizer.builtin;

import java.util.Arrays;

/**
 * Formulas on whole vectors and matrices, composed of operations on single floats. A matrix is its columns, one after
 * another.
 */
final class Geometry {
    private final Kernel.Arithmetic arithmetic;

    Geometry(Kernel.Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    int any(int[] v) {
        return reduce(Op.OR, v);
    }

    int all(int[] v) {
        return reduce(Op.AND, v);
    }

    int dot(int[] a, int[] b) {
        return reduce(Op.ADD, each(Op.MULTIPLY, a, b));
    }

    int length(int[] v) {
        return v.length == 1 ? op(Op.ABS, v[0]) : op(Op.SQRT, dot(v, v));
    }

    int distance(int[] a, int[] b) {
        return length(each(Op.SUBTRACT, a, b));
    }

    int[] normalize(int[] v) {
        return v.length == 1
                ? new int[] {op(Op.SIGN, v[0])}
                : each(Op.MULTIPLY, v, op(Op.DIVIDE, arithmetic.number(1), length(v)));
    }

    int[] cross(int[] a, int[] b) {
        return each(
                Op.SUBTRACT,
                each(Op.MULTIPLY, new int[] {a[1], a[2], a[0]}, b[2], b[0], b[1]),
                each(Op.MULTIPLY, new int[] {a[2], a[0], a[1]}, b[1], b[2], b[0]));
    }

    int[] faceForward(int[] normal, int[] incident, int[] reference) {
        int facing = op(Op.LESS, dot(reference, incident), arithmetic.number(0));
        return each(Op.MULTIPLY, normal, op(Op.SELECT, arithmetic.number(-1), arithmetic.number(1), facing));
    }

    int[] reflect(int[] incident, int[] normal) {
        int twice = op(Op.MULTIPLY, arithmetic.number(2), dot(normal, incident));
        return each(Op.SUBTRACT, incident, each(Op.MULTIPLY, normal, twice));
    }

    int[] refract(int[] incident, int[] normal, int eta) {
        int zero = arithmetic.number(0);
        int one = arithmetic.number(1);
        int cosine = dot(normal, incident);
        int sineSquared = op(Op.SUBTRACT, one, op(Op.MULTIPLY, cosine, cosine));
        int k = op(Op.SUBTRACT, one, op(Op.MULTIPLY, eta, op(Op.MULTIPLY, eta, sineSquared)));
        int bend = op(Op.ADD, op(Op.MULTIPLY, eta, cosine), op(Op.SQRT, k));
        int[] refracted = each(Op.SUBTRACT, each(Op.MULTIPLY, incident, eta), each(Op.MULTIPLY, normal, bend));
        int reflected = op(Op.LESS, k, zero);
        Arrays.setAll(refracted, i -> op(Op.SELECT, refracted[i], zero, reflected));
        return refracted;
    }

    /** The product of two matrices, the left of which has the given rows. A vector is one row or one column. */
    int[] multiply(int[] left, int rows, int[] right) {
        int inner = left.length / rows;
        int[] byRows = transpose(left, rows);
        int[] result = new int[right.length / inner * rows];
        for (int i = 0; i < result.length; i++) {
            result[i] = dot(column(byRows, inner, i % rows), column(right, inner, i / rows));
        }
        return result;
    }

    int[] transpose(int[] matrix, int rows) {
        int columns = matrix.length / rows;
        int[] result = new int[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            result[i % rows * columns + i / rows] = matrix[i];
        }
        return result;
    }

    int determinant(int[] matrix, int size) {
        if (size == 1) {
            return matrix[0];
        }
        int[] cofactors = new int[size];
        for (int row = 0; row < size; row++) {
            cofactors[row] = cofactor(matrix, size, 0, row);
        }
        return dot(column(matrix, size, 0), cofactors);
    }

    int[] inverse(int[] matrix, int size) {
        int[] adjugate = new int[matrix.length];
        for (int i = 0; i < adjugate.length; i++) {
            adjugate[i] = cofactor(matrix, size, i % size, i / size);
        }
        return each(Op.DIVIDE, adjugate, determinant(matrix, size));
    }

    private int cofactor(int[] matrix, int size, int column, int row) {
        int[] minor = new int[(size - 1) * (size - 1)];
        int next = 0;
        for (int i = 0; i < matrix.length; i++) {
            if (i / size != column && i % size != row) {
                minor[next++] = matrix[i];
            }
        }
        int value = determinant(minor, size - 1);
        return (column + row) % 2 == 0 ? value : op(Op.NEGATE, value);
    }

    private static int[] column(int[] matrix, int rows, int index) {
        return Arrays.copyOfRange(matrix, index * rows, (index + 1) * rows);
    }

    /** Lane by lane. A lone second operand stands for every lane. */
    private int[] each(Op op, int[] a, int... b) {
        int[] result = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = op(op, a[i], b[b.length == 1 ? 0 : i]);
        }
        return result;
    }

    private int reduce(Op op, int[] v) {
        int result = v[0];
        for (int i = 1; i < v.length; i++) {
            result = op(op, result, v[i]);
        }
        return result;
    }

    private int op(Op op, int... operands) {
        return arithmetic.apply(((Kernel.Lanewise) op.kernel()).floats(), operands);
    }
}
