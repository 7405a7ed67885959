package dev.texloom.grammar.source;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Finds the files that {@code #include} names. Two results are the same file, for {@code #pragma once}, when their
 * real paths are equal or, having none, their names are.
 */
public interface IncludeResolver {
    /** Finds nothing. */
    IncludeResolver NONE = (from, path, library) -> Optional.empty();

    /**
     * Returns the file, or nothing if there is none.
     *
     * @param from the file that holds the directive
     * @param library true for {@code <path>}, false for {@code "path"}
     * @throws IOException if the file is there and cannot be read
     */
    Optional<SourceFile> resolve(SourceFile from, String path, boolean library) throws IOException;

    /** Paths that could have been written in place of one that was not found, for "did you mean". */
    default Iterable<String> alternatives(SourceFile from, String path, boolean library) {
        return List.of();
    }
}
