package dev.texloom.cli;

import dev.texloom.api.Input;
import dev.texloom.api.Node;
import dev.texloom.api.Output;
import dev.texloom.api.Parameter;
import dev.texloom.api.PortType;
import dev.texloom.optimizer.type.Floats;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What {@code nodes} prints for people. */
final class NodeText {
    private NodeText() {}

    /** A line for each node, by group. */
    static String list(List<Node> nodes) {
        int width = nodes.stream().mapToInt(node -> node.name().length()).max().orElse(0);
        Map<String, TextTable> groups = new TreeMap<>();
        for (Node node : nodes) {
            groups.computeIfAbsent(node.group().orElse("other"), group -> new TextTable("ll"))
                    .row(node.name() + " ".repeat(width - node.name().length()), firstSentence(node.documentation()));
        }
        StringBuilder text = new StringBuilder();
        groups.forEach((group, table) -> text.append(section(group, table)));
        return text.append("\n`texloom nodes NAME` shows a node's ports and parameters.\n")
                .substring(1);
    }

    static String describe(Node node) {
        List<String> traits = new ArrayList<>();
        node.group().ifPresent(traits::add);
        if (node.tileable()) {
            traits.add("tileable");
        }
        TextTable inputs = new TextTable("lll");
        for (Input input : node.inputs()) {
            inputs.row(input.name(), portType(input.portType()), oneLine(input.documentation()));
        }
        TextTable parameters = new TextTable("lll");
        for (Parameter parameter : node.parameters()) {
            String declaration = parameter.type() + " " + parameter.name() + " = " + defaultValue(parameter);
            String options =
                    parameter.options().isEmpty() ? "" : " One of " + String.join(", ", parameter.options()) + ".";
            parameters.row(declaration, range(parameter), oneLine(parameter.documentation() + options));
        }
        TextTable outputs = new TextTable("lll");
        for (Output output : node.outputs()) {
            outputs.row(
                    output.type() + " " + output.name(), portType(output.portType()), oneLine(output.documentation()));
        }
        return node.name()
                + (traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")")
                + "\n"
                + printable(node.documentation()).indent(2)
                + section("inputs", inputs)
                + section("parameters", parameters)
                + section("outputs", outputs)
                + section("call", new TextTable("l").row("let my_" + node.name() + " = " + call(node) + ";"));
    }

    /** A call with every argument, which compiles as it stands: each input is fed a ramp. */
    static String call(Node node) {
        List<String> arguments = new ArrayList<>();
        node.inputs().forEach(input -> arguments.add(input.name() + ": " + standIn(node, input)));
        node.parameters().forEach(parameter -> arguments.add(parameter.name() + ": " + defaultValue(parameter)));
        return node.name() + "(" + String.join(", ", arguments) + ")";
    }

    /** The step of {@code iterate} has to be a call. */
    private static String standIn(Node node, Input input) {
        return node.name().equals("iterate") && input.name().equals("step") ? "blur()" : "uv.x";
    }

    private static String defaultValue(Parameter parameter) {
        int choice = parameter.defaultValue().get(0).intValue();
        return choice >= 0 && choice < parameter.options().size()
                ? parameter.options().get(choice)
                : parameter.defaultText();
    }

    private static String range(Parameter parameter) {
        return parameter
                .range()
                .map(range -> number(range.low()) + " to " + number(range.high()))
                .orElse("");
    }

    private static String number(double value) {
        String digits = Floats.text(value);
        return Double.isFinite(value)
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits;
    }

    private static String portType(PortType type) {
        return type == PortType.ANY ? "" : type.name().toLowerCase(Locale.ROOT);
    }

    private static String section(String title, TextTable table) {
        return table.isEmpty() ? "" : "\n" + title + "\n" + table.text();
    }

    private static String firstSentence(String documentation) {
        String line = oneLine(documentation);
        int end = line.indexOf(". ");
        return end < 0 ? line : line.substring(0, end + 1);
    }

    private static String oneLine(String documentation) {
        return printable(documentation).replaceAll("\\s+", " ");
    }

    /** Replaces control characters, so that a file's comments cannot send escape codes to the terminal. */
    private static String printable(String documentation) {
        return documentation.replaceAll("[\\p{Cc}&&[^\\n]]", " ").strip();
    }
}
