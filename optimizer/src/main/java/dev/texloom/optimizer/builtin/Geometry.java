package dev.texloom.optimizer.builtin;

/** Formulas on whole vectors and matrices. A matrix is its columns, one after another. */
final class Geometry {
    private Geometry() {}

    static float dot(float[] a, float[] b) {
        float sum = a[0] * b[0];
        for (int i = 1; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static float length(float[] v) {
        return v.length == 1 ? Math.abs(v[0]) : (float) Math.sqrt(dot(v, v));
    }

    static float[] normalize(float[] v) {
        return v.length == 1 ? new float[] {Math.signum(v[0])} : scale(v, 1 / length(v));
    }

    static float[] scale(float[] v, float factor) {
        float[] result = new float[v.length];
        for (int i = 0; i < v.length; i++) {
            result[i] = v[i] * factor;
        }
        return result;
    }

    static float[] subtract(float[] a, float[] b) {
        float[] result = new float[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = a[i] - b[i];
        }
        return result;
    }

    static float[] cross(float[] a, float[] b) {
        return new float[] {a[1] * b[2] - b[1] * a[2], a[2] * b[0] - b[2] * a[0], a[0] * b[1] - b[0] * a[1]};
    }

    static float[] reflect(float[] incident, float[] normal) {
        return subtract(incident, scale(normal, 2 * dot(normal, incident)));
    }

    static float[] refract(float[] incident, float[] normal, float eta) {
        float cosine = dot(normal, incident);
        float k = 1 - eta * (eta * (1 - cosine * cosine));
        return k < 0
                ? new float[incident.length]
                : subtract(scale(incident, eta), scale(normal, eta * cosine + (float) Math.sqrt(k)));
    }

    /** The product of two matrices, the left of which has the given rows. A vector is one row or one column. */
    static float[] multiply(float[] left, int rows, float[] right) {
        int inner = left.length / rows;
        float[] result = new float[right.length / inner * rows];
        for (int i = 0; i < result.length; i++) {
            int column = i / rows * inner;
            result[i] = left[i % rows] * right[column];
            for (int k = 1; k < inner; k++) {
                result[i] += left[k * rows + i % rows] * right[column + k];
            }
        }
        return result;
    }

    static float[] transpose(float[] matrix, int rows) {
        int columns = matrix.length / rows;
        float[] result = new float[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            result[i % rows * columns + i / rows] = matrix[i];
        }
        return result;
    }

    static float determinant(float[] matrix, int size) {
        if (size == 1) {
            return matrix[0];
        }
        float sum = 0;
        for (int row = 0; row < size; row++) {
            sum += matrix[row] * cofactor(matrix, size, 0, row);
        }
        return sum;
    }

    static float[] inverse(float[] matrix, int size) {
        float determinant = determinant(matrix, size);
        float[] result = new float[matrix.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = cofactor(matrix, size, i % size, i / size) / determinant;
        }
        return result;
    }

    private static float cofactor(float[] matrix, int size, int column, int row) {
        float[] minor = new float[(size - 1) * (size - 1)];
        int next = 0;
        for (int i = 0; i < matrix.length; i++) {
            if (i / size != column && i % size != row) {
                minor[next++] = matrix[i];
            }
        }
        float value = determinant(minor, size - 1);
        return (column + row) % 2 == 0 ? value : -value;
    }
}
