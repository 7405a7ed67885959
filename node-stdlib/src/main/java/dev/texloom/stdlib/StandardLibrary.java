package dev.texloom.stdlib;

import dev.texloom.compiler.library.NodeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The nodes and includes that ship with Texloom. */
public final class StandardLibrary implements NodeLibrary {
    /** A folder inside a jar cannot be listed quickly, so the nodes are named in a file that a test keeps complete. */
    private static final String INDEX = "index.txt";

    @Override
    public List<String> nodeFiles() {
        byte[] index = resource(INDEX).orElseThrow(() -> new IllegalStateException("the library has no " + INDEX));
        return new String(index, StandardCharsets.UTF_8).lines().toList();
    }

    @Override
    public Optional<byte[]> read(String path) {
        // A class loader would also open a folder, and give its listing as the bytes.
        boolean isSource = path.endsWith(".glsl") || path.endsWith(".tgraph");
        return isSource ? resource("nodes/" + path) : Optional.empty();
    }

    private static Optional<byte[]> resource(String path) {
        try (InputStream stream = StandardLibrary.class.getResourceAsStream(path)) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the library's " + path, e);
        }
    }
}
