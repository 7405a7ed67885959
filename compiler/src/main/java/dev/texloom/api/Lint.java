package dev.texloom.api;

import dev.texloom.compiler.lint.Explanation;
import dev.texloom.compiler.lint.Linter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds errors, and what compiles but is probably not meant. It needs no GPU. */
public final class Lint {
    private Lint() {}

    /**
     * Checks nodes, graphs, and all of either that lie at any depth in a folder. A graph's check includes the nodes and
     * subgraphs that it calls, other than the library's.
     *
     * @param options only the level and the target count; what the target lacks is an error
     * @return the diagnostics of all files, each once; and, unless one is an error, the files that were checked
     */
    public static Outcome<List<Path>> check(List<Path> paths, Options options) {
        return Linter.run(paths, Objects.requireNonNull(options), List.of());
    }

    /** Why a {@link Diagnostic#code()} matters, with a bad and a good example, in Markdown; empty if there is no such code. */
    public static Optional<String> explain(String code) {
        return Explanation.of(code).map(Explanation::text);
    }
}
