package dev.texloom.compiler.load;

import dev.texloom.compiler.file.FileKind;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.graph.GraphCode;
import dev.texloom.compiler.library.Library;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.diagnostic.Phrases;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.parse.Parsers;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.GraphSyntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The loading of one file and of all that it calls. */
final class LoadSession {
    /** A graph that is being checked, and the call that led to it. */
    private record Open(
            String identity, String name, @Nullable Span call) {}

    private final Loader loader;
    private final Sources sources;
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<Open> open = new ArrayList<>();
    private final Map<String, Optional<CheckedDefinition>> defined = new HashMap<>();
    private final Map<String, Optional<CheckedNode>> resized = new HashMap<>();

    LoadSession(Loader loader) {
        this.loader = loader;
        this.sources = loader.newSources();
    }

    Library library() {
        return loader.library();
    }

    Sources sources() {
        return sources;
    }

    /** Whether the graph that is being checked is the one that was asked for, rather than a subgraph. */
    boolean isOutermost() {
        return open.size() == 1;
    }

    Loader.Result run(Location root) {
        Optional<CheckedDefinition> definition = Optional.empty();
        if (FileKind.of(root.name()) != FileKind.OTHER) {
            definition = define(root, null);
        } else if (sources.read(root, diagnostics).isPresent()) {
            diagnostics.report(neitherNodeNorGraph(null, root.name()));
        }
        return new Loader.Result(
                diagnostics.hasErrors() ? Optional.empty() : definition, diagnostics.all(), sources.touched());
    }

    static SourceDiagnostic neitherNodeNorGraph(@Nullable Span span, String written) {
        return SourceDiagnostic.error(GraphCode.BAD_USE, span, "`" + written + "` is neither a node nor a graph")
                .withHelp("a graph's name ends in `.tgraph`, and a node's in `.glsl`, `.frag` or `.fs`");
    }

    /** The node or graph in a file, or empty if it has errors, which are then reported once. */
    Optional<CheckedDefinition> define(Location location, @Nullable Span call) {
        Optional<CheckedDefinition> known = defined.get(location.name());
        if (known == null) {
            known = FileKind.of(location.name()) == FileKind.GRAPH ? graph(location, call) : node(location, call);
            defined.put(location.name(), known);
        }
        if (known.isPresent()
                && known.get() instanceof CheckedGraph graph
                && open.size() + graph.depth() > Limit.SUBGRAPH_DEPTH.value()) {
            diagnostics.report(Limit.SUBGRAPH_DEPTH.exceeded(call));
            return Optional.empty();
        }
        return known;
    }

    /** The node with other lengths for some of the parameters that {@link CheckedNode#takesAnyLength}. */
    Optional<CheckedNode> resize(CheckedNode node, Map<String, Integer> lengths, Span call) {
        String key = lengths + node.file().name();
        Optional<CheckedNode> known = resized.get(key);
        if (known == null) {
            Diagnostics found = new Diagnostics();
            known = loader.resize(node, lengths, found);
            relay(found.all(), call);
            resized.put(key, known);
        }
        return known;
    }

    private Optional<CheckedDefinition> node(Location location, @Nullable Span call) {
        Loader.Result result = loader.node(location);
        for (Path path : result.filesRead()) {
            sources.touch(path);
        }
        relay(result.diagnostics(), call);
        return result.definition();
    }

    private Optional<CheckedDefinition> graph(Location location, @Nullable Span call) {
        Optional<CheckedDefinition> kept = call == null ? Optional.empty() : loader.keptSubgraph(location);
        if (kept.isPresent()) {
            return kept;
        }
        String identity = location.identity();
        for (int depth = 0; depth < open.size(); depth++) {
            if (open.get(depth).identity().equals(identity)) {
                diagnostics.report(cycle(open.subList(depth, open.size()), call));
                return Optional.empty();
            }
        }
        if (open.size() == Limit.SUBGRAPH_DEPTH.value()) {
            diagnostics.report(Limit.SUBGRAPH_DEPTH.exceeded(call));
            return Optional.empty();
        }
        Diagnostics found = new Diagnostics();
        Optional<SourceFile> file = sources.read(location, found);
        Optional<GraphSyntax> syntax = file.isPresent() ? Parsers.parseGraph(file.get(), found) : Optional.empty();
        Optional<CheckedDefinition> graph = Optional.empty();
        if (syntax.isPresent()) {
            open.add(new Open(identity, location.name(), call));
            graph = new GraphChecker(syntax.get(), this, found).check();
            open.remove(open.size() - 1);
        }
        if (graph.isPresent() && !open.isEmpty() && found.all().isEmpty()) {
            loader.keepSubgraph(location, graph.get());
        }
        relay(inTextOrder(found.all()), call);
        return graph;
    }

    /** Reports a file's diagnostics, each error with the call that made the file matter. */
    private void relay(List<SourceDiagnostic> found, @Nullable Span call) {
        for (SourceDiagnostic one : found) {
            if (call == null || !one.isError()) {
                diagnostics.report(one);
            } else if (one.span() == null) {
                diagnostics.report(new SourceDiagnostic(
                        one.severity(), one.code(), one.message(), call, "", one.related(), one.notes(), one.help()));
            } else {
                diagnostics.report(one.withNote("called from " + call));
            }
        }
    }

    /** Sorts diagnostics by their place, since statements are checked in dependency order. */
    private static List<SourceDiagnostic> inTextOrder(List<SourceDiagnostic> found) {
        List<SourceDiagnostic> sorted = new ArrayList<>(found);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparingInt(
                    one -> one.span() == null ? -1 : one.span().start()));
        }
        return sorted;
    }

    private static SourceDiagnostic cycle(List<Open> graphs, @Nullable Span call) {
        String first = graphs.get(0).name();
        SourceDiagnostic error =
                SourceDiagnostic.error(GraphCode.GRAPH_CYCLE, call, "a cycle: `" + first + "` calls itself");
        List<String> path = new ArrayList<>();
        for (Open graph : graphs) {
            Span entered = graph.call();
            if (!path.isEmpty() && path.size() <= TopologicalOrder.STEPS_SHOWN && entered != null) {
                error = error.withRelated(entered, "this calls " + graph.name());
            }
            path.add(graph.name());
        }
        path.add(first);
        return error.withLabel("this calls " + first)
                .withNote("the path is " + Phrases.path(path))
                .withHelp("a graph cannot contain itself; move what the files share into a graph of its own");
    }
}
