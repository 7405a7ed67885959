package dev.texloom.cli;

import dev.texloom.api.Input;
import dev.texloom.api.Node;
import dev.texloom.api.Output;
import dev.texloom.api.Parameter;
import dev.texloom.compiler.json.Json;
import java.util.List;

/** What {@code nodes --format json} prints for one node. */
final class NodeJson {
    private NodeJson() {}

    static Json of(Node node) {
        return Json.object()
                .put("name", node.name())
                .put("group", node.group())
                .put("tileable", node.tileable())
                .put("documentation", node.documentation())
                .put("inputs", node.inputs().stream().map(NodeJson::input).toList())
                .put(
                        "parameters",
                        node.parameters().stream().map(NodeJson::parameter).toList())
                .put("outputs", node.outputs().stream().map(NodeJson::output).toList())
                .put("call", NodeText.call(node));
    }

    private static Json input(Input input) {
        return Json.object()
                .put("name", input.name())
                .put("portType", input.portType())
                .put("documentation", input.documentation());
    }

    private static Json parameter(Parameter parameter) {
        List<Double> scalars = parameter.defaultValue();
        return Json.object()
                .put("name", parameter.name())
                .put("type", parameter.type())
                .put("default", scalars.size() == 1 ? scalars.get(0) : scalars)
                .put("range", parameter.range().map(range -> List.of(range.low(), range.high())))
                .put("options", parameter.options())
                .put("documentation", parameter.documentation());
    }

    private static Json output(Output output) {
        return Json.object()
                .put("name", output.name())
                .put("type", output.type())
                .put("portType", output.portType())
                .put("documentation", output.documentation());
    }
}
