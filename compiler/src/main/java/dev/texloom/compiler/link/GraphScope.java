package dev.texloom.compiler.link;

import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.Conversion;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.PortTyping;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One use of a graph: the whole graph, or one instance of a subgraph. It holds what has been linked of it. */
final class GraphScope {
    /** The instance that calls a subgraph, and the scope of that instance. */
    record Caller(GraphScope scope, Vertex.Instance instance) {}

    /**
     * Marks the scope of an iteration's step. Only the step's instance is linked in it, with some ports bound to the
     * iteration's variables. All other vertices are linked in the outer scope.
     */
    private record IterationStep(GraphScope outer, int vertex, Map<String, LinkedSignal> bound) {}

    private final @Nullable IterationStep step;
    private final CheckedGraph graph;
    private final String prefix;
    private final @Nullable Caller caller;
    private final Map<String, PortTyping> inputTypings;
    private final @Nullable LinkedSignal[] signals;
    private final Map<Integer, GraphScope> subgraphs = new HashMap<>();

    GraphScope(CheckedGraph graph) {
        this(graph, "", null, null);
    }

    private GraphScope(CheckedGraph graph, String prefix, @Nullable Caller caller, @Nullable IterationStep step) {
        this.step = step;
        this.graph = graph;
        this.prefix = prefix;
        this.caller = caller;
        this.inputTypings = caller == null ? Map.of() : caller.instance().inputTypings(caller.scope().inputTypings);
        this.signals = new LinkedSignal[graph.vertices().size()];
    }

    /**
     * A new scope for linking one instance as an iteration's step, with signals for the ports that the iteration
     * supplies.
     */
    GraphScope forStep(int vertex, Map<String, LinkedSignal> bound) {
        return new GraphScope(graph, prefix, caller, new IterationStep(owner(vertex), vertex, bound));
    }

    /** The scope that a vertex is linked in, as seen from this one. */
    GraphScope owner(int number) {
        return step != null && step.vertex() != number ? step.outer().owner(number) : this;
    }

    /** What an iteration gives a port of this scope's step. */
    @Nullable
    LinkedSignal bound(Vertex.Instance instance, NodeInterface.Port port) {
        return step == null || instance.argument(port.name()) != null
                ? null
                : step.bound().get(port.name());
    }

    List<Vertex> vertices() {
        return graph.vertices();
    }

    Vertex vertex(int number) {
        return graph.vertices().get(number);
    }

    @Nullable
    Caller caller() {
        return caller;
    }

    /** The vertex's name, prefixed with the names of the subgraph instances that contain it. */
    String nameOf(Vertex vertex) {
        return prefix.isEmpty() ? vertex.name() : prefix + vertex.name();
    }

    /** What a port of one of this scope's instances is given, or else has by default. */
    Source argument(Vertex.Instance instance, NodeInterface.Port port) {
        Vertex.Argument argument = instance.argument(port.name());
        if (argument != null) {
            return argument.value();
        }
        return new Source.Literal(
                port instanceof NodeInterface.Parameter parameter
                        ? instance.fallback(parameter, inputTypings)
                        : Conversion.unconnected());
    }

    Source result(int output) {
        return graph.results().get(output);
    }

    /** The scope within an instance of a subgraph; null for any other vertex. */
    @Nullable
    GraphScope within(int number) {
        if (!(vertex(number) instanceof Vertex.Instance instance && instance.callee() instanceof CheckedGraph inner)) {
            return null;
        }
        GraphScope scope = subgraphs.get(number);
        if (scope == null) {
            scope = new GraphScope(inner, nameOf(instance) + "_", new Caller(this, instance), null);
            subgraphs.put(number, scope);
        }
        return scope;
    }

    /** The first output of a vertex, or null if it is not linked yet. */
    @Nullable
    LinkedSignal signal(int number) {
        return signals[number];
    }

    void define(int number, LinkedSignal signal) {
        signals[number] = signal;
    }
}
