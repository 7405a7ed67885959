package dev.texloom.stdlib;

import dev.texloom.api.Node;
import dev.texloom.api.Output;

/** The sample call of each node, from {@code calls.txt}. */
final class Calls {
    private static final String LISTED = Checkout.read(Checkout.RESOURCES.resolve("calls.txt"));

    private Calls() {}

    static String of(Node node) {
        return LISTED.lines()
                .filter(line -> line.startsWith(node.name() + "("))
                .findFirst()
                .orElse(node.name() + "()");
    }

    /** A graph with each output of the sample call, under its own name. Signed distances are moved to middle grey. */
    static String showing(Node node) {
        StringBuilder graph = new StringBuilder("let shown = " + of(node) + ";\n");
        for (Output output : node.outputs()) {
            String scaling = output.name().equals("field") ? "0.5 + 3.0 * " : "";
            graph.append("output %s = %sshown.%1$s;\n".formatted(output.name(), scaling));
        }
        return graph.toString();
    }
}
