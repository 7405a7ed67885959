package dev.texloom.runtime.gl;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL43C;

/** The types that a uniform may have, and how to set one. Doubles hold every float, int and uint exactly. */
enum UniformType {
    FLOAT(GL43C.GL_FLOAT, 1, floats(GL43C::glUniform1fv)),
    VEC2(GL43C.GL_FLOAT_VEC2, 2, floats(GL43C::glUniform2fv)),
    VEC3(GL43C.GL_FLOAT_VEC3, 3, floats(GL43C::glUniform3fv)),
    VEC4(GL43C.GL_FLOAT_VEC4, 4, floats(GL43C::glUniform4fv)),
    INT(GL43C.GL_INT, 1, ints(GL43C::glUniform1iv)),
    IVEC2(GL43C.GL_INT_VEC2, 2, ints(GL43C::glUniform2iv)),
    IVEC3(GL43C.GL_INT_VEC3, 3, ints(GL43C::glUniform3iv)),
    IVEC4(GL43C.GL_INT_VEC4, 4, ints(GL43C::glUniform4iv)),
    UINT(GL43C.GL_UNSIGNED_INT, 1, ints(GL43C::glUniform1uiv)),
    UVEC2(GL43C.GL_UNSIGNED_INT_VEC2, 2, ints(GL43C::glUniform2uiv)),
    UVEC3(GL43C.GL_UNSIGNED_INT_VEC3, 3, ints(GL43C::glUniform3uiv)),
    UVEC4(GL43C.GL_UNSIGNED_INT_VEC4, 4, ints(GL43C::glUniform4uiv)),
    BOOL(GL43C.GL_BOOL, 1, floats(GL43C::glUniform1fv)),
    BVEC2(GL43C.GL_BOOL_VEC2, 2, floats(GL43C::glUniform2fv)),
    BVEC3(GL43C.GL_BOOL_VEC3, 3, floats(GL43C::glUniform3fv)),
    BVEC4(GL43C.GL_BOOL_VEC4, 4, floats(GL43C::glUniform4fv)),
    MAT2(GL43C.GL_FLOAT_MAT2, 4, matrices(GL43C::glUniformMatrix2fv)),
    MAT2X3(GL43C.GL_FLOAT_MAT2x3, 6, matrices(GL43C::glUniformMatrix2x3fv)),
    MAT2X4(GL43C.GL_FLOAT_MAT2x4, 8, matrices(GL43C::glUniformMatrix2x4fv)),
    MAT3X2(GL43C.GL_FLOAT_MAT3x2, 6, matrices(GL43C::glUniformMatrix3x2fv)),
    MAT3(GL43C.GL_FLOAT_MAT3, 9, matrices(GL43C::glUniformMatrix3fv)),
    MAT3X4(GL43C.GL_FLOAT_MAT3x4, 12, matrices(GL43C::glUniformMatrix3x4fv)),
    MAT4X2(GL43C.GL_FLOAT_MAT4x2, 8, matrices(GL43C::glUniformMatrix4x2fv)),
    MAT4X3(GL43C.GL_FLOAT_MAT4x3, 12, matrices(GL43C::glUniformMatrix4x3fv)),
    MAT4(GL43C.GL_FLOAT_MAT4, 16, matrices(GL43C::glUniformMatrix4fv));

    private interface Setter<T> {
        void set(int location, T values);
    }

    private interface MatrixSetter {
        void set(int location, boolean transpose, float[] values);
    }

    private final int code;
    private final int scalars;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Setter<List<Double>> setter;

    UniformType(int code, int scalars, Setter<List<Double>> setter) {
        this.code = code;
        this.scalars = scalars;
        this.setter = setter;
    }

    static Optional<UniformType> of(int code) {
        return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
    }

    int scalars() {
        return scalars;
    }

    /** Sets one value in the program that is in use. */
    void set(int location, List<Double> values) {
        setter.set(location, values);
    }

    /** Reads one value that is no array. */
    List<Double> get(int program, int location) {
        int[] ints = new int[scalars];
        float[] floats = new float[scalars];
        switch (this) {
            case INT, IVEC2, IVEC3, IVEC4 -> GL43C.glGetUniformiv(program, location, ints);
            case UINT, UVEC2, UVEC3, UVEC4 -> GL43C.glGetUniformuiv(program, location, ints);
            default -> GL43C.glGetUniformfv(program, location, floats);
        }
        return IntStream.range(0, scalars)
                .mapToObj(i -> ints[i] != 0 ? (double) ints[i] : (double) floats[i])
                .toList();
    }

    private static Setter<List<Double>> floats(Setter<float[]> setter) {
        return (location, values) -> {
            float[] floats = new float[values.size()];
            for (int i = 0; i < floats.length; i++) {
                floats[i] = values.get(i).floatValue();
            }
            setter.set(location, floats);
        };
    }

    /** Going by way of a long keeps the bits of a uint above the range of an int. */
    private static Setter<List<Double>> ints(Setter<int[]> setter) {
        return (location, values) -> setter.set(
                location,
                values.stream().mapToInt(value -> (int) value.longValue()).toArray());
    }

    private static Setter<List<Double>> matrices(MatrixSetter setter) {
        return floats((location, values) -> setter.set(location, false, values));
    }
}
