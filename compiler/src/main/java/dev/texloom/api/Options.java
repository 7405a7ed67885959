package dev.texloom.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** How to compile. Start from {@link #defaults()}; each {@code with} method returns a changed copy. */
public final class Options {
    private static final Options DEFAULTS = new Options(Level.O2, "glsl", Map.of(), List.of(), Optional.empty());

    private final Level level;
    private final String target;
    private final Map<String, String> values;
    private final List<String> outputs;
    private final Optional<String> instance;

    private Options(
            Level level, String target, Map<String, String> values, List<String> outputs, Optional<String> instance) {
        this.level = Objects.requireNonNull(level);
        this.target = Objects.requireNonNull(target);
        this.values = values;
        this.outputs = outputs;
        this.instance = instance;
    }

    /** A fully optimized GLSL fragment shader with all of the graph's outputs. */
    public static Options defaults() {
        return DEFAULTS;
    }

    public Options withLevel(Level level) {
        return new Options(level, target, values, outputs, instance);
    }

    /** Chooses one of {@link Texloom#targets()}. */
    public Options withTarget(String target) {
        return new Options(level, target, values, outputs, instance);
    }

    /**
     * Fixes a parameter, so that it folds and is no longer a uniform.
     *
     * @param value a constant in the graph language, such as {@code 0.5}, {@code vec2(1, 2)}, {@code #b5533c} or one of
     *     the parameter's {@code @options}
     */
    public Options withValue(String parameter, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(Objects.requireNonNull(parameter), Objects.requireNonNull(value));
        return new Options(level, target, Collections.unmodifiableMap(changed), outputs, instance);
    }

    /** Keeps only the named outputs, in the graph's order. An empty list keeps all. */
    public Options withOutputs(List<String> outputs) {
        return new Options(level, target, values, List.copyOf(outputs), instance);
    }

    /**
     * Shows one of {@link Graph#instances()} in place of the graph's outputs. The shader has that instance's outputs,
     * from which {@link #withOutputs} then chooses.
     */
    public Options withInstance(String instance) {
        return new Options(level, target, values, outputs, Optional.of(instance));
    }

    public Level level() {
        return level;
    }

    public String target() {
        return target;
    }

    public Map<String, String> values() {
        return values;
    }

    public List<String> outputs() {
        return outputs;
    }

    public Optional<String> instance() {
        return instance;
    }
}
