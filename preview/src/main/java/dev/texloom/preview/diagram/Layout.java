package dev.texloom.preview.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places for the cards and routes for the wires, from left to right, by the Eclipse Layout Kernel. */
final class Layout {
    private final ElkNode root;
    private final List<ElkNode> nodes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    Layout(Wiring wiring) {
        // Registers the options and how their defaults are copied.
        LayoutMetaDataService.getInstance();
        root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 36.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        wiring.cards.forEach(card -> nodes.add(node(card)));
        for (Wiring.Wire wire : wiring.wires) {
            int inlets = wiring.cards.get(wire.from()).inlets().size();
            edges.add(ElkGraphUtil.createSimpleEdge(
                    nodes.get(wire.from()).getPorts().get(inlets + wire.outlet()),
                    nodes.get(wire.to()).getPorts().get(wire.inlet())));
        }
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    }

    long width() {
        return Math.round(root.getWidth());
    }

    long height() {
        return Math.round(root.getHeight());
    }

    /** The top left corner of a card. */
    List<Long> corner(int card) {
        return point(nodes.get(card).getX(), nodes.get(card).getY());
    }

    /** The ends and the bends of a wire. */
    List<List<Long>> route(int wire) {
        ElkEdgeSection section = edges.get(wire).getSections().get(0);
        List<List<Long>> points = new ArrayList<>();
        points.add(point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(point(bend.getX(), bend.getY())));
        points.add(point(section.getEndX(), section.getEndY()));
        return points;
    }

    /** Its ports are the card's inlets, then its outlets. */
    private ElkNode node(Card card) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(card.width(), card.height());
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        for (int row = 0; row < card.inlets().size(); row++) {
            addPort(node, PortSide.WEST, card.portOffset(row));
        }
        for (int row = 0; row < card.outlets().size(); row++) {
            addPort(node, PortSide.EAST, card.portOffset(row));
        }
        return node;
    }

    private static void addPort(ElkNode node, PortSide side, int y) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(side == PortSide.WEST ? 0 : node.getWidth(), y);
    }

    private static List<Long> point(double x, double y) {
        return List.of(Math.round(x), Math.round(y));
    }
}
