package dev.texloom.compiler.load;

import dev.texloom.compiler.check.Checker;
import dev.texloom.compiler.foreign.IsfNode;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.library.Library;
import dev.texloom.compiler.typed.TypedNode;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.parse.Parsers;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.GraphSyntax;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.NodeSyntax;
import dev.texloom.optimizer.ir.Constant;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads graphs and nodes. It checks each node file once and keeps the result, so it serves one batch of files and does
 * not see later edits. Thread-safe; call it on a stack of {@link Limit#STACK_BYTES}.
 */
public final class Loader {
    /**
     * The result of loading a file.
     *
     * @param definition present exactly when no diagnostic is an error
     * @param filesRead every path on which the result depends, be it a file, a folder or missing
     */
    public record Result(
            Optional<CheckedDefinition> definition, List<SourceDiagnostic> diagnostics, List<Path> filesRead) {}

    private final Library library;
    private final Map<Path, String> unsaved;
    private final Map<String, SharedNode> nodes = new ConcurrentHashMap<>();
    private final Map<String, SharedNode> libraryNodes;
    private final Map<String, CheckedDefinition> libraryGraphs;
    private final Map<String, CheckedNode> resizedLibraryNodes;
    private final boolean reloads;

    public Loader(Library library) {
        this(library, Map.of(), Optional.empty());
    }

    private Loader(Library library, Map<Path, String> unsaved, Optional<Loader> earlier) {
        this.library = library;
        this.unsaved = Map.copyOf(unsaved);
        this.libraryNodes = earlier.isPresent() ? earlier.get().libraryNodes : new ConcurrentHashMap<>();
        this.libraryGraphs = earlier.isPresent() ? earlier.get().libraryGraphs : new ConcurrentHashMap<>();
        this.resizedLibraryNodes = earlier.isPresent() ? earlier.get().resizedLibraryNodes : new ConcurrentHashMap<>();
        this.reloads = earlier.isPresent();
    }

    /**
     * A loader that reads the user's files again, and keeps the library's nodes and graphs once they are checked.
     *
     * @param unsaved texts that stand in for files, by their real paths
     */
    public Loader reloading(Map<Path, String> unsaved) {
        return new Loader(library, unsaved, Optional.of(this));
    }

    public Result load(Path file) {
        return load(new Location.OnDisk(file));
    }

    /** Loads a file of the library, or a text whose name is the path that it would be saved under. */
    public Result load(SourceFile file) {
        return load(new Location.InMemory(file));
    }

    /** The value of a parameter that is given as text from outside the graph. */
    public Optional<Constant> constant(NodeInterface.Parameter parameter, SourceFile text, Diagnostics diagnostics) {
        Optional<Expression> value = Parsers.parseExpression(text, diagnostics);
        if (value.isEmpty()) {
            return Optional.empty();
        }
        GraphSyntax empty = new GraphSyntax(text, Documentation.NONE, List.of(), List.of(), List.of());
        return new GraphChecker(empty, new LoadSession(this), diagnostics).constantFor(parameter, value.get());
    }

    /** Finds what a name would call in a graph, whatever errors that graph has. The function is not thread-safe. */
    public Function<String, Optional<CheckedDefinition>> callees(GraphSyntax graph) {
        Imports imports = new Imports(graph, new LoadSession(this), new Diagnostics());
        return name -> imports.find(new Identifier(name, graph.file().start()));
    }

    private Result load(Location location) {
        return new LoadSession(this).run(location);
    }

    Library library() {
        return library;
    }

    Sources newSources() {
        return new Sources(library, unsaved);
    }

    /** Checks a node file, or waits for the thread that is doing so. */
    Result node(Location location) {
        SharedNode fresh = new SharedNode();
        SharedNode known = (isInLibrary(location) ? libraryNodes : nodes).putIfAbsent(location.name(), fresh);
        return (known == null ? fresh : known).get(location, this);
    }

    /** A graph of the library that an earlier load has checked as a subgraph. */
    Optional<CheckedDefinition> keptSubgraph(Location location) {
        return Optional.ofNullable(reloads && isInLibrary(location) ? libraryGraphs.get(location.name()) : null);
    }

    void keepSubgraph(Location location, CheckedDefinition graph) {
        if (reloads && isInLibrary(location)) {
            libraryGraphs.putIfAbsent(location.name(), graph);
        }
    }

    /** Checks a node with other lengths for its open arrays. The library's are kept, since most graphs have a gradient. */
    Optional<CheckedNode> resize(CheckedNode node, Map<String, Integer> lengths, Diagnostics diagnostics) {
        String key = lengths + node.file().name();
        CheckedNode kept = resizedLibraryNodes.get(key);
        if (kept != null) {
            return Optional.of(kept);
        }
        Optional<CheckedNode> resized = checkNode(OpenArrays.resize(node.syntax(), lengths), diagnostics);
        if (resized.isPresent()
                && Library.holds(node.file())
                && diagnostics.all().isEmpty()) {
            resizedLibraryNodes.put(key, resized.get());
        }
        return resized;
    }

    private static boolean isInLibrary(Location location) {
        return location instanceof Location.InMemory text && Library.holds(text.file());
    }

    private static Optional<CheckedNode> checkNode(NodeSyntax syntax, Diagnostics diagnostics) {
        Optional<TypedNode> typed = Checker.checkNode(syntax, diagnostics);
        return typed.isPresent()
                ? Optional.of(new CheckedNode(syntax, typed.get(), OpenArrays.declaredIn(syntax)))
                : Optional.empty();
    }

    /** Nodes call nothing, so a thread that holds one of these locks never waits for another. */
    private static final class SharedNode {
        private @Nullable Result result;

        synchronized Result get(Location location, Loader loader) {
            if (result == null) {
                result = check(location, loader.newSources());
            }
            return result;
        }

        private static Result check(Location location, Sources sources) {
            Diagnostics diagnostics = new Diagnostics();
            Optional<SourceFile> file = sources.read(location, diagnostics);
            Optional<NodeSyntax> syntax =
                    file.isPresent() ? IsfNode.parse(file.get(), sources, diagnostics) : Optional.empty();
            Optional<CheckedNode> node = syntax.isPresent() ? checkNode(syntax.get(), diagnostics) : Optional.empty();
            return new Result(Optional.ofNullable(node.orElse(null)), diagnostics.all(), sources.touched());
        }
    }
}
