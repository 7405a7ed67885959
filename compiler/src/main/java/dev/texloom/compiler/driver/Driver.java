package dev.texloom.compiler.driver;

import dev.texloom.api.Graph;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.api.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs the stages behind {@link dev.texloom.api.Texloom}. */
public final class Driver {
    private Driver() {}

    public static Outcome<Graph> load(Path file) {
        return failure();
    }

    public static Outcome<Graph> load(Path file, String text) {
        return failure();
    }

    public static List<Outcome<Shader>> compile(List<Path> files, Options options) {
        return files.stream().map(file -> Driver.<Shader>failure()).toList();
    }

    public static List<String> libraryNames() {
        return List.of();
    }

    public static Outcome<Graph> libraryNode(String name) {
        return failure();
    }

    public static List<String> targets() {
        return List.of("glsl", "compute");
    }

    private static <T> Outcome<T> failure() {
        return new Outcome<>(Status.FAILURE, Optional.empty(), List.of(), List.of());
    }
}
