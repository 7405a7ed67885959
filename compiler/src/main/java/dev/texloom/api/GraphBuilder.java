package dev.texloom.api;

import java.io.File;
import java.nio.file.Path;

/**
 * Writes a graph in code, one statement for each call. The result is the {@link #text} of a {@code .tgraph} file, so it
 * can be saved, and diagnostics quote it. A name or a path that could not stand in such a file throws an {@link
 * IllegalArgumentException}; every other mistake is a diagnostic of {@link #build}. Not thread-safe.
 */
public final class GraphBuilder {
    private final StringBuilder text = new StringBuilder();

    public GraphBuilder() {}

    /** Makes a node, a graph or a folder of them callable. The path is relative to the file given to {@link #build}. */
    public GraphBuilder use(Path fileOrFolder) {
        return statement("use " + quoted(fileOrFolder));
    }

    /** Makes a node or a graph callable under a name. */
    public GraphBuilder use(Path file, String name) {
        return statement("use " + quoted(file) + " as " + Value.word(name));
    }

    /** Documents the next statement. A line may be an annotation, such as {@code @range 0 1}. */
    public GraphBuilder documentation(String lines) {
        lines.lines().forEach(line -> text.append("/// ").append(line).append('\n'));
        return this;
    }

    /**
     * Declares a uniform.
     *
     * @param type a GLSL type, such as {@code vec3} or {@code float[4]}
     */
    public GraphBuilder param(String type, String name, Value defaultValue) {
        if (!type.matches("\\w+(\\[\\w*])*")) {
            throw new IllegalArgumentException("not a type: " + type);
        }
        return statement("param " + type + " " + Value.word(name) + " = " + defaultValue);
    }

    public GraphBuilder input(String name) {
        return statement("input " + Value.word(name));
    }

    /** Declares an input, and the picture to bind to it when the graph is rendered. */
    public GraphBuilder input(String name, Path picture) {
        return statement("input " + Value.word(name) + " = " + quoted(picture));
    }

    public GraphBuilder let(String name, Value value) {
        return statement("let " + Value.word(name) + " = " + value);
    }

    public GraphBuilder output(String name, Value value) {
        return statement("output " + Value.word(name) + " = " + value);
    }

    public String text() {
        return text.toString();
    }

    /** Checks the graph as though it were saved in {@code file}, a {@code .tgraph} that need not exist. */
    public Outcome<Graph> build(Path file) {
        return Texloom.load(file, text());
    }

    private GraphBuilder statement(String statement) {
        text.append(statement).append(";\n");
        return this;
    }

    private static String quoted(Path path) {
        String spelling = path.toString().replace(File.separatorChar, '/');
        if (spelling.chars().anyMatch(c -> c == '"' || c == '\\' || Character.isISOControl(c))) {
            throw new IllegalArgumentException("a graph cannot spell the path " + path);
        }
        return "\"" + spelling + "\"";
    }
}
