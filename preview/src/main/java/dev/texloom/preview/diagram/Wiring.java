package dev.texloom.preview.diagram;

import dev.texloom.api.PortType;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.grammar.tree.GraphStatement;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The cards and wires of a graph. A vertex's number is that of its card, and the outputs' cards come last. */
final class Wiring {
    /** From an outlet of one card to an inlet of another. */
    record Wire(int from, int outlet, int to, int inlet) {}

    private static final String VALUE = "value";

    final List<Card> cards = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    private final Map<String, String> letComments = new HashMap<>();

    Wiring(CheckedGraph graph) {
        for (CheckedGraph.Binding binding : graph.bindings()) {
            if (binding.statement() instanceof GraphStatement.Let let) {
                letComments.put(let.name().text(), let.documentation().text());
            }
        }
        for (Vertex vertex : graph.vertices()) {
            cards.add(card(vertex));
        }
        List<NodeInterface.Output> outputs = graph.ports().outputs();
        for (int i = 0; i < outputs.size(); i++) {
            cards.add(output(outputs.get(i), graph.results().get(i)));
        }
    }

    /** What a wire carries, in the words of {@link Card.Port#type}. */
    String type(Wire wire) {
        return cards.get(wire.from).outlets().get(wire.outlet).type();
    }

    private Card card(Vertex vertex) {
        if (vertex instanceof Vertex.Instance instance) {
            return instance(instance);
        } else if (vertex instanceof Vertex.Calculation calculation) {
            return expression(calculation);
        } else if (vertex instanceof Vertex.Parameter parameter) {
            return source(Card.Kind.PARAM, vertex, "param " + parameter.port().type(), port(parameter.port()));
        } else if (vertex instanceof Vertex.Input input) {
            return source(Card.Kind.INPUT, vertex, "input", port(input.port()));
        }
        boolean varies = ((Vertex.Provided) vertex).kind() == Vertex.Provided.Kind.UV;
        return source(Card.Kind.PROVIDED, vertex, "built in", new Card.Port(vertex.name(), varies ? "any" : VALUE, ""));
    }

    private static Card source(Card.Kind kind, Vertex vertex, String detail, Card.Port port) {
        int line = vertex.span().line();
        return new Card(kind, vertex.name(), detail, port.documentation(), line, false, List.of(), List.of(port));
    }

    private Card output(NodeInterface.Output output, Source value) {
        Card.Port port = port(output);
        if (value instanceof Source.Outlet outlet) {
            port = new Card.Port(port.name(), type(connect(outlet, 0)), port.documentation());
        }
        int line = output.span().line();
        return new Card(
                Card.Kind.OUTPUT, port.name(), "output", port.documentation(), line, false, List.of(port), List.of());
    }

    /** Every input has an inlet, and so has each parameter that something drives. */
    private Card instance(Vertex.Instance instance) {
        NodeInterface ports = instance.callee().ports();
        List<NodeInterface.Port> receivers = new ArrayList<>(ports.inputs());
        receivers.addAll(ports.parameters());
        List<Card.Port> inlets = new ArrayList<>();
        for (NodeInterface.Port receiver : receivers) {
            Vertex.Argument argument = instance.argument(receiver.name());
            if (argument != null && argument.value() instanceof Source.Outlet outlet) {
                connect(outlet, inlets.size());
                inlets.add(port(receiver));
            } else if (receiver instanceof NodeInterface.Input) {
                inlets.add(port(receiver));
            }
        }
        String own = letComments.getOrDefault(instance.name(), "");
        return new Card(
                Card.Kind.INSTANCE,
                instance.name(),
                instance.called().text(),
                (own + "\n\n" + ports.annotations().text()).strip(),
                instance.span().line(),
                true,
                inlets,
                ports.outputs().stream().map(Wiring::port).toList());
    }

    private Card expression(Vertex.Calculation calculation) {
        List<Card.Port> inlets = new ArrayList<>();
        for (Source source : new LinkedHashSet<>(calculation.sources())) {
            if (source instanceof Source.Outlet outlet) {
                Card from = cards.get(outlet.vertex());
                String port = outlet.output() == 0
                        ? ""
                        : "." + from.outlets().get(outlet.output()).name();
                inlets.add(new Card.Port(from.name() + port, type(connect(outlet, inlets.size())), ""));
            }
        }
        boolean gray = Basic.lanes(calculation.formula().type()) == 1;
        String type = !calculation.varies() ? VALUE : gray ? "gray" : "any";
        return new Card(
                Card.Kind.EXPRESSION,
                calculation.name(),
                calculation.span().text(),
                letComments.getOrDefault(calculation.name(), ""),
                calculation.span().line(),
                CheckedGraph.isImage(calculation),
                inlets,
                List.of(new Card.Port("", type, calculation.formula().type().toString())));
    }

    /** Leads a wire to the card that is being made. */
    private Wire connect(Source.Outlet outlet, int inlet) {
        Wire wire = new Wire(outlet.vertex(), outlet.output(), cards.size(), inlet);
        wires.add(wire);
        return wire;
    }

    private static Card.Port port(NodeInterface.Port port) {
        PortType type = port.annotations().portType();
        String word =
                port instanceof NodeInterface.Parameter ? VALUE : type.name().toLowerCase(Locale.ROOT);
        return new Card.Port(port.name(), word, port.annotations().text());
    }
}
