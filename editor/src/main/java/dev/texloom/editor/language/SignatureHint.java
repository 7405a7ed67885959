package dev.texloom.editor.language;

import dev.texloom.compiler.check.Checker;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.NodeInterface;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One form of the call that a cursor stands in.
 *
 * @param parameters each as it stands in the label
 * @param active the number of the parameter at the cursor, or -1
 * @param documentation that of the active parameter if it has any, or else of what is called
 */
public record SignatureHint(String label, List<String> parameters, int active, String documentation) {
    public static List<SignatureHint> at(SourceAnalysis analysis, int offset) {
        CallAtCursor call = CallAtCursor.around(analysis.lexemes(), offset).orElse(null);
        if (call == null) {
            return List.of();
        }
        Optional<CheckedDefinition> node = analysis.graph().flatMap(graph -> graph.callee(call.callee()));
        if (node.isPresent() && (!call.given().isEmpty() || !Checker.isBuiltIn(call.callee()))) {
            return List.of(ofNode(call, node.get()));
        }
        Stream<SignatureHint> own = analysis.entities().visibleAt(offset).stream()
                .filter(entity ->
                        entity.kind() == Entity.Kind.FUNCTION && entity.name().equals(call.callee()))
                .map(function -> ofPrototype(function.signature(), call, function.documentation()));
        Stream<SignatureHint> builtIn =
                Checker.overloads(call.callee()).stream().map(overload -> ofPrototype(overload.toString(), call, ""));
        return Stream.concat(own, builtIn)
                .distinct()
                .sorted(Comparator.comparing(hint -> hint.active < 0))
                .toList();
    }

    private static SignatureHint ofNode(CallAtCursor call, CheckedDefinition node) {
        List<NodeInterface.Port> ports = Entity.receivers(node);
        List<String> parameters = ports.stream()
                .map(port -> port.name() + ": " + (port instanceof NodeInterface.Parameter it ? it.type() : "image"))
                .toList();
        int active = NodeInterface.indexOf(ports, call.argument());
        String documentation = active < 0
                ? node.ports().annotations().text()
                : Entity.ofPort(ports.get(active)).documentation();
        return new SignatureHint(
                call.callee() + "(" + String.join(", ", parameters) + ")", parameters, active, documentation);
    }

    private static SignatureHint ofPrototype(String prototype, CallAtCursor call, String documentation) {
        String list = prototype.substring(prototype.indexOf('(') + 1, prototype.length() - 1);
        List<String> parameters = list.isEmpty() ? List.of() : List.of(list.split(", ", -1));
        return new SignatureHint(
                prototype, parameters, call.position() < parameters.size() ? call.position() : -1, documentation);
    }
}
