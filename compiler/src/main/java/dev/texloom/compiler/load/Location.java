package dev.texloom.compiler.load;

import dev.texloom.grammar.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the text of a node or a graph is to be had. */
sealed interface Location {
    /** What messages call it. */
    String name();

    /** What tells the file from all others, however it was reached. */
    String identity();

    /** The text, or empty if the file is not there. */
    Optional<SourceFile> read(Sources sources) throws IOException;

    record OnDisk(Path path) implements Location {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public String identity() {
            return Sources.identity(path);
        }

        @Override
        public Optional<SourceFile> read(Sources sources) throws IOException {
            return sources.read(path);
        }
    }

    /** A file of the library, or one that is not saved. */
    record InMemory(SourceFile file) implements Location {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public String identity() {
            return Sources.identity(file);
        }

        @Override
        public Optional<SourceFile> read(Sources sources) {
            return Optional.of(file);
        }
    }
}
