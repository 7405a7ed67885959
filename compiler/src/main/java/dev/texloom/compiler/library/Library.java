package dev.texloom.compiler.library;

import dev.texloom.grammar.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The installed {@link NodeLibrary}, as source files. It is looked for on first use. Thread-safe. */
public final class Library {
    /** What the names of the library's files begin with in messages. */
    private static final String PREFIX = "<library>/";

    /** The files that have been read, by their plain paths. */
    private final Map<String, SourceFile> files = new ConcurrentHashMap<>();

    private @Nullable List<NodeLibrary> providers;
    private @Nullable Map<String, String> pathsByName;

    private Library(@Nullable List<NodeLibrary> providers) {
        this.providers = providers;
    }

    /** Whatever is on the class path or the module path, which may be nothing. */
    public static Library installed() {
        return new Library(null);
    }

    public static Library of(NodeLibrary provider) {
        return new Library(List.of(provider));
    }

    /** Whether a file came from a library. */
    public static boolean holds(SourceFile file) {
        return file.path().isEmpty() && file.name().startsWith(PREFIX);
    }

    /** The names of the nodes, sorted. */
    public List<String> names() {
        return List.copyOf(pathsByName().keySet());
    }

    public boolean has(String name) {
        return pathsByName().containsKey(name);
    }

    /** The file of the node or subgraph called {@code name}. */
    public Optional<SourceFile> node(String name) {
        String path = pathsByName().get(name);
        return path == null ? Optional.empty() : read(path);
    }

    /** The file that {@code #include <path>} names. */
    public Optional<SourceFile> include(String path) {
        return read(NodeLibrary.INCLUDE_FOLDER + path);
    }

    /** The file that {@code path} names from within {@code file}, which this library {@link #holds}. */
    public Optional<SourceFile> sibling(SourceFile file, String path) {
        return read(file.name().substring(PREFIX.length(), file.name().lastIndexOf('/') + 1) + path);
    }

    private Optional<SourceFile> read(String path) {
        List<String> parts = new ArrayList<>();
        for (String part : path.replace('\\', '/').split("/", -1)) {
            if (part.equals("..")) {
                if (parts.isEmpty()) {
                    return Optional.empty();
                }
                parts.remove(parts.size() - 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return Optional.ofNullable(files.computeIfAbsent(String.join("/", parts), this::readFromProviders));
    }

    private @Nullable SourceFile readFromProviders(String plainPath) {
        for (NodeLibrary provider : providers()) {
            Optional<byte[]> bytes = provider.read(plainPath);
            if (bytes.isPresent()) {
                return SourceFile.decode(PREFIX + plainPath, bytes.get());
            }
        }
        return null;
    }

    private synchronized Map<String, String> pathsByName() {
        if (pathsByName == null) {
            pathsByName = new TreeMap<>();
            for (NodeLibrary provider : providers()) {
                for (String path : provider.nodeFiles()) {
                    pathsByName.putIfAbsent(path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.')), path);
                }
            }
        }
        return pathsByName;
    }

    private synchronized List<NodeLibrary> providers() {
        if (providers == null) {
            providers = new ArrayList<>();
            for (NodeLibrary provider : ServiceLoader.load(NodeLibrary.class, Library.class.getClassLoader())) {
                providers.add(provider);
            }
        }
        return providers;
    }
}
