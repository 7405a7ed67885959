package dev.texloom.optimizer.type;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Scalars, vectors and matrices. A matrix is laid out column by column. */
public enum Basic implements Type {
    FLOAT(Scalar.FLOAT, 1, 1),
    VEC2(Scalar.FLOAT, 1, 2),
    VEC3(Scalar.FLOAT, 1, 3),
    VEC4(Scalar.FLOAT, 1, 4),
    INT(Scalar.INT, 1, 1),
    IVEC2(Scalar.INT, 1, 2),
    IVEC3(Scalar.INT, 1, 3),
    IVEC4(Scalar.INT, 1, 4),
    UINT(Scalar.UINT, 1, 1),
    UVEC2(Scalar.UINT, 1, 2),
    UVEC3(Scalar.UINT, 1, 3),
    UVEC4(Scalar.UINT, 1, 4),
    BOOL(Scalar.BOOL, 1, 1),
    BVEC2(Scalar.BOOL, 1, 2),
    BVEC3(Scalar.BOOL, 1, 3),
    BVEC4(Scalar.BOOL, 1, 4),
    MAT2(Scalar.FLOAT, 2, 2),
    MAT2X3(Scalar.FLOAT, 2, 3),
    MAT2X4(Scalar.FLOAT, 2, 4),
    MAT3X2(Scalar.FLOAT, 3, 2),
    MAT3(Scalar.FLOAT, 3, 3),
    MAT3X4(Scalar.FLOAT, 3, 4),
    MAT4X2(Scalar.FLOAT, 4, 2),
    MAT4X3(Scalar.FLOAT, 4, 3),
    MAT4(Scalar.FLOAT, 4, 4);

    private static final Basic[] ALL = values();

    private final Scalar scalar;
    private final int columns;
    private final int rows;
    private final String spelling = name().toLowerCase(Locale.ROOT);

    Basic(Scalar scalar, int columns, int rows) {
        this.scalar = scalar;
        this.columns = columns;
        this.rows = rows;
    }

    /** The scalar type for one lane, or else the vector type. */
    public static Basic of(Scalar scalar, int lanes) {
        int first = switch (scalar) {
            case FLOAT -> 0;
            case INT -> 4;
            case UINT -> 8;
            case BOOL -> 12;
        };
        return ALL[first + Objects.checkIndex(lanes - 1, 4)];
    }

    public static Basic matrix(int columns, int rows) {
        return ALL[16 + 3 * Objects.checkIndex(columns - 2, 3) + Objects.checkIndex(rows - 2, 3)];
    }

    /** The type of a GLSL spelling, {@code mat2x2} included. */
    public static Optional<Basic> named(String name) {
        for (Basic type : ALL) {
            if (type.spelling.equals(name)
                    || (type.isMatrix() && name.equals("mat" + type.columns + "x" + type.rows))) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** The lanes of a scalar or vector type; zero for any other type. */
    public static int lanes(Type type) {
        return type instanceof Basic basic && !basic.isMatrix() ? basic.rows : 0;
    }

    public Scalar scalar() {
        return scalar;
    }

    public int columns() {
        return columns;
    }

    /** The lanes of a vector, or the rows of a matrix. */
    public int rows() {
        return rows;
    }

    public boolean isScalar() {
        return rows == 1;
    }

    public boolean isVector() {
        return columns == 1 && rows > 1;
    }

    public boolean isMatrix() {
        return columns > 1;
    }

    /** The same shape over another scalar. */
    public Basic with(Scalar other) {
        return other == scalar ? this : of(other, components());
    }

    @Override
    public int components() {
        return columns * rows;
    }

    @Override
    public int parts() {
        return isMatrix() ? columns : isVector() ? rows : 0;
    }

    @Override
    public Basic part(int index) {
        return of(scalar, isMatrix() ? rows : 1);
    }

    @Override
    public String toString() {
        return spelling;
    }
}
