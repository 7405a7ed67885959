package dev.texloom.api;

import java.util.List;
import java.util.Optional;

/**
 * A value that a node takes, or a uniform of a shader.
 *
 * @param type as GLSL spells it, such as {@code vec3} or {@code float[4]}
 * @param defaultText the default as a GLSL expression
 * @param defaultValue the default's scalars in order: matrices by column, {@code true} as 1
 * @param options the names of an int's values 0, 1, 2 and so on, or empty
 * @param documentation empty if there is none
 */
public record Parameter(
        String name,
        String type,
        String defaultText,
        List<Double> defaultValue,
        Optional<Range> range,
        List<String> options,
        String documentation) {
    /** The values that make sense, both ends included. */
    public record Range(double low, double high) {}

    public Parameter {
        defaultValue = List.copyOf(defaultValue);
        options = List.copyOf(options);
    }
}
