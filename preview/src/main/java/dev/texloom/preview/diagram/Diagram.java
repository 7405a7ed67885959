package dev.texloom.preview.diagram;

import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.json.Json;
import dev.texloom.optimizer.ir.Program;
import java.util.ArrayList;
import java.util.List;

/** A graph as the page draws it. */
public final class Diagram {
    /** A larger diagram takes many seconds to lay out, and nobody could read it. */
    private static final int MAX_CARDS = 300;

    private static final int MAX_WIRES = 1000;

    private Diagram() {}

    /** Describes a graph, given the program that was linked from all of its outputs. */
    public static Json describe(CheckedGraph graph, Program linked) {
        Wiring wiring = new Wiring(graph);
        if (wiring.cards.size() > MAX_CARDS || wiring.wires.size() > MAX_WIRES) {
            return absent("This graph has " + wiring.cards.size() + " boxes and " + wiring.wires.size()
                    + " wires; the diagram holds " + MAX_CARDS + " and " + MAX_WIRES + ".");
        }
        Layout layout = new Layout(wiring);
        Costs costs = new Costs(graph, linked);
        List<Json> cards = new ArrayList<>();
        for (Card card : wiring.cards) {
            cards.add(card.describe()
                    .put("corner", layout.corner(cards.size()))
                    .put("samples", costs.samples(card.name()))
                    .put("writtenSamples", costs.writtenSamples(card.name()))
                    .put("share", costs.share(card.name())));
        }
        List<Json> wires = new ArrayList<>();
        for (Wiring.Wire wire : wiring.wires) {
            wires.add(Json.object()
                    .put("from", wire.from())
                    .put("to", wire.to())
                    .put("type", wiring.type(wire))
                    .put("points", layout.route(wires.size())));
        }
        return diagram(List.of(layout.width(), layout.height()), cards, wires, "");
    }

    /** An empty diagram, and why it is empty. */
    public static Json absent(String reason) {
        return diagram(List.of(0L, 0L), List.of(), List.of(), reason);
    }

    private static Json diagram(List<Long> size, List<Json> cards, List<Json> wires, String note) {
        return Json.object()
                .put("size", size)
                .put("cards", cards)
                .put("wires", wires)
                .put("note", note);
    }
}
