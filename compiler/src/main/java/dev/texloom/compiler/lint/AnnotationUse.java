package dev.texloom.compiler.lint;

import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.grammar.diagnostic.Spelling;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Documentation.Annotation;
import dev.texloom.grammar.tree.GraphStatement;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Annotations that do not exist, or that stand where they do nothing. */
final class AnnotationUse implements LintRule {

    /** Tags of documentation tools, which also read {@code ///}. */
    private static final Set<String> FOREIGN = Set.of(
            "author",
            "brief",
            "copyright",
            "date",
            "deprecated",
            "details",
            "file",
            "license",
            "note",
            "param",
            "return",
            "returns",
            "see",
            "since",
            "version");

    @Override
    public void checkNode(CheckedNode node, Findings findings) {
        Set<Documentation> ofPorts = checkPorts(node, findings);
        List<Documentation> others = new ArrayList<>(node.syntax().strayDocumentation());
        for (Declaration declaration : node.syntax().declarations()) {
            if (declaration.span().file() != node.file()) {
                continue;
            }
            if (declaration instanceof Declaration.Function function) {
                others.add(function.documentation());
            } else if (declaration instanceof Declaration.Variables variables
                    && !ofPorts.contains(variables.documentation())) {
                others.add(variables.documentation());
            }
        }
        others.forEach(documentation -> check(documentation, Set.of(), findings));
    }

    @Override
    public void checkGraph(CheckedGraph graph, Findings findings) {
        checkPorts(graph, findings);
        for (CheckedGraph.Binding binding : graph.bindings()) {
            if (binding.statement() instanceof GraphStatement.Let let) {
                check(let.documentation(), Set.of("type"), findings);
            } else if (binding.statement() instanceof GraphStatement.Const constant) {
                check(constant.documentation(), Set.of("type"), findings);
            }
        }
        graph.syntax().orElseThrow().strayDocumentation().forEach(stray -> check(stray, Set.of(), findings));
    }

    private static Set<Documentation> checkPorts(CheckedDefinition definition, Findings findings) {
        NodeInterface ports = definition.ports();
        check(ports.annotations().source(), Set.of("group", "tileable"), findings);
        Map<Documentation, Set<String>> allowed = new LinkedHashMap<>();
        ports.inputs()
                .forEach(port -> allowed.put(port.annotations().source(), Set.of("type", "group", "wrap", "filter")));
        ports.outputs().forEach(port -> allowed.put(port.annotations().source(), Set.of("type", "group", "range")));
        for (NodeInterface.Parameter port : ports.parameters()) {
            Set<String> names = new HashSet<>(Set.of("range", "type", "group"));
            if (port.type() == Basic.INT || port.type() == Basic.UINT) {
                names.add("options");
            } else if (port.type() == Basic.BOOL) {
                names.add("when");
            }
            allowed.put(port.annotations().source(), names);
        }
        allowed.forEach((documentation, names) -> check(documentation, names, findings));
        return allowed.keySet();
    }

    private static void check(Documentation documentation, Set<String> allowed, Findings findings) {
        for (Annotation annotation : documentation.annotations()) {
            String name = annotation.name().text();
            Span span = annotation.name().span();
            if (Annotations.NAMES.contains(name) && !allowed.contains(name)) {
                findings.report(LintCode.MISPLACED_ANNOTATION
                        .at(span, "`@" + name + "` does nothing here")
                        .withHelp(home(name)));
            } else if (!Annotations.NAMES.contains(name) && !FOREIGN.contains(name)) {
                findings.report(LintCode.UNKNOWN_ANNOTATION
                        .at(span, "there is no annotation `@" + name + "`")
                        .withHelp(Spelling.nearest(name, Annotations.NAMES)
                                .map(meant -> "did you mean `@" + meant + "`?")
                                .orElse("the annotations are `@" + String.join("`, `@", Annotations.NAMES) + "`")));
            }
        }
    }

    private static String home(String annotation) {
        return switch (annotation) {
            case "range" -> "put it directly before a parameter";
            case "options" -> "put it directly before a parameter of type `int`";
            case "when" -> "put it directly before a parameter of type `bool`";
            case "wrap", "filter" -> "put it directly before an input";
            case "type" -> "put it directly before an input or an output";
            default -> "put it in the file's first `///` comment, and leave a blank line after that";
        };
    }
}
