package dev.texloom.editor.edit;

import dev.texloom.api.PortType;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.editor.text.EditException;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A value that the page has a control for: a parameter of the graph, or a literal argument of one of its instances.
 *
 * @param instance empty for a parameter of the graph
 * @param value what it is in the file
 */
record ValueControl(Optional<String> instance, NodeInterface.Parameter port, Constant value, Destination place) {
    /** Where a new value goes. */
    sealed interface Destination {}

    record Written(Expression expression) implements Destination {}

    /** A {@code param} without a value, and where its semicolon could stand. */
    record NoDefault(int offset) implements Destination {}

    /** An argument that is not given. It follows a comma, unless it is to be the first of its call. */
    record NotGiven(int offset, boolean first) implements Destination {}

    /** A parameter of a node's file, which is never written. */
    record Nowhere() implements Destination {}

    /** A scalar, vector or matrix within a value, and what GLSL appends to the value's name to reach it. */
    private record Leaf(String path, Basic type, int offset) {}

    String id() {
        return instance.map(name -> name + ".").orElse("") + port.name();
    }

    /** The constant of this control's type that has the given components. */
    Constant valueOf(List<Double> numbers) throws EditException {
        int[] bits = new int[value.type().components()];
        if (numbers.size() != bits.length) {
            throw new EditException("`" + id() + "` takes " + bits.length + " numbers, not " + numbers.size());
        }
        for (Leaf leaf : leaves()) {
            for (int at = leaf.offset; at < leaf.offset + leaf.type.components(); at++) {
                double number = numbers.get(at);
                bits[at] = leaf.type.scalar().encode(number);
                boolean fits = leaf.type.scalar() == Scalar.FLOAT
                        ? Float.isFinite((float) number)
                        : leaf.type.scalar().decode(bits[at]) == number;
                if (!fits) {
                    throw new EditException("`" + id() + "` is a `" + value.type() + "`, which cannot hold " + number);
                }
            }
        }
        return Constant.ofBits(value.type(), bits);
    }

    Json describe() {
        Annotations said = port.annotations();
        List<Json> leaves = new ArrayList<>();

        for (Leaf leaf : leaves()) {
            leaves.add(Json.object()
                    .put("path", leaf.path)
                    .put("scalar", leaf.type.scalar())
                    .put("size", leaf.type.components())
                    .put("matrix", leaf.type.isMatrix() ? leaf.type.columns() + "x" + leaf.type.rows() : "")
                    .put("offset", leaf.offset));
        }
        return Json.object()
                .put("id", id())
                .put("instance", instance)
                .put("name", port.name())
                .put("type", value.type().toString())
                .put("value", value.numbers())
                .put("leaves", leaves)
                .put("range", said.range().map(range -> List.of(range.low(), range.high())))
                .put("options", said.options())
                .put("color", said.portType() == PortType.COLOR || isWrittenAsColor())
                .put("documentation", said.text());
    }

    private boolean isWrittenAsColor() {
        return place instanceof Written written
                && written.expression.span().text().contains("#");
    }

    private List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>();
        collect("", value.type(), 0, leaves);
        return leaves;
    }

    private static void collect(String path, Type type, int offset, List<Leaf> leaves) {
        if (type instanceof Basic basic) {
            leaves.add(new Leaf(path, basic, offset));
            return;
        }
        for (int i = 0; i < type.parts(); i++) {

            collect(path + type.selector(i), type.part(i), offset + type.offset(i), leaves);
        }
    }
}
