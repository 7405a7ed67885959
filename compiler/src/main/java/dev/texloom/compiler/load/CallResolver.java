package dev.texloom.compiler.load;

import dev.texloom.compiler.check.Checker;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.graph.GraphCode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.RasterNodes;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.graph.Vertices;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.Phrases;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns calls of nodes into instances. */
final class CallResolver {
    private final Imports imports;
    private final LoadSession loading;
    private final Vertices vertices;
    private final Connections connections;
    private final Diagnostics diagnostics;

    CallResolver(Imports imports, LoadSession loading, Vertices vertices, Diagnostics diagnostics) {
        this.imports = imports;
        this.loading = loading;
        this.vertices = vertices;
        this.connections = new Connections(vertices, diagnostics);
        this.diagnostics = diagnostics;
    }

    /**
     * Whether a call without argument names calls a node, and not a GLSL function. A call without arguments always
     * does.
     */
    boolean isNodeCall(Expression.Call call) {
        String name = call.callee().text();
        return call.dimensions().isEmpty()
                && !isGradient(call)
                && (!Checker.isBuiltIn(name) || (call.arguments().isEmpty() && imports.has(name)));
    }

    /** Whether a call is the built-in {@code gradient(x)}. A node of that name takes no argument without a name. */
    static boolean isGradient(Expression.Call call) {
        return call.callee().text().equals("gradient")
                && call.dimensions().isEmpty()
                && !call.arguments().isEmpty();
    }

    boolean isNode(String name) {
        return imports.has(name);
    }

    /** Null if there is no such node, or it has errors. */
    @Nullable
    CheckedDefinition callee(Identifier called) {
        return imports.find(called).orElse(null);
    }

    /** A call that {@link #isNodeCall}. */
    @Nullable
    Resolved instance(Expression.Call call, ExpressionResolver.ExpressionContext site, ExpressionResolver terms) {
        Identifier called = call.callee();
        if (call.arguments().isEmpty()) {
            return instance(new Expression.NodeCall(called, List.of(), call.span()), site, terms);
        }
        if (!imports.has(called.text())) {
            imports.reportUnknown(called, true);
            return null;
        }
        Optional<CheckedDefinition> callee = imports.find(called);
        if (callee.isPresent()) {
            List<String> ports = receivers(callee.get().ports());
            String message = "the arguments of the node `" + called.text() + "` need names";
            String remedy = ports.isEmpty()
                    ? "it takes none: write `" + called.text() + "()`"
                    : "write `" + called.text() + "(" + ports.get(0) + ": ...)`; it takes " + Phrases.names(ports);
            diagnostics.report(SourceDiagnostic.error(
                            GraphCode.UNNAMED_ARGUMENT, call.arguments().get(0).span(), message)
                    .withHelp(remedy));
        }
        return null;
    }

    @Nullable
    Resolved instance(Expression.NodeCall call, ExpressionResolver.ExpressionContext site, ExpressionResolver terms) {
        Identifier called = call.callee();
        CheckedDefinition callee = callee(called);
        if (callee == null) {
            reportUnknown(called);
            for (Expression.NamedArgument argument : call.arguments()) {
                checkAlone(argument.value(), site, terms);
            }
            return null;
        }
        String name = site.nameFor(called.text(), vertices);
        List<@Nullable Resolved> values = new ArrayList<>();
        for (Expression.NamedArgument argument : call.arguments()) {
            values.add(value(
                    argument,
                    callee,
                    called,
                    site.argument(name, argument.name().text()),
                    terms));
        }
        callee = resized(callee, call, values);
        if (callee == null || !hasNoRepeats(call)) {
            return null;
        }
        List<Vertex.Argument> arguments = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Resolved value = values.get(i);
            Vertex.Argument argument =
                    value == null ? null : connect(call.arguments().get(i), value, callee);
            if (argument != null) {
                arguments.add(argument);
            }
        }
        Vertex.Instance instance = new Vertex.Instance(name, callee, called, arguments, call.span());
        NodeInterface.Output first = callee.ports().outputs().get(0);
        Source source = new Source.Outlet(vertices.add(instance), 0, first.type(), true);
        return new Resolved(source, instance.typing(0), instance);
    }

    private void reportUnknown(Identifier called) {
        if (imports.has(called.text())) {
            return;
        }
        if (Checker.isBuiltIn(called.text())) {
            String message = "`" + called.text() + "` is a function of GLSL, not a node";
            diagnostics.report(SourceDiagnostic.error(GraphCode.UNKNOWN_NODE, called.span(), message)
                    .withHelp("give it its arguments in order, without names"));
        } else {
            imports.reportUnknown(called, false);
        }
    }

    /**
     * Checks an argument that matches no port, to report its own errors too. Only calls are checked: a bare name might
     * be an option.
     */
    private static void checkAlone(
            Expression value, ExpressionResolver.ExpressionContext site, ExpressionResolver terms) {
        if (value instanceof Expression.NodeCall) {
            terms.of(value, site.inner());
        }
    }

    private @Nullable Resolved value(
            Expression.NamedArgument argument,
            CheckedDefinition callee,
            Identifier called,
            ExpressionResolver.ExpressionContext site,
            ExpressionResolver terms) {
        NodeInterface.Port port = callee.ports().receiver(argument.name().text());
        if (port == null) {
            diagnostics.report(unknownArgument(argument.name(), callee.ports(), called));
            checkAlone(argument.value(), site, terms);
            return null;
        }
        return terms.of(argument.value(), site.withOptions(port.annotations().options()));
    }

    /** The callee with arrays as long as its arguments, or null if it has errors at those lengths. */
    private @Nullable CheckedDefinition resized(
            CheckedDefinition callee, Expression.NodeCall call, List<@Nullable Resolved> values) {
        if (!(callee instanceof CheckedNode node)) {
            return callee;
        }
        Map<String, Integer> lengths = new TreeMap<>();
        for (int i = 0; i < values.size(); i++) {
            Resolved value = values.get(i);
            String name = call.arguments().get(i).name().text();
            if (value != null
                    && value.type() instanceof Type.Array given
                    && node.takesAnyLength(name)
                    && node.ports().receiver(name) instanceof NodeInterface.Parameter parameter
                    && given.length() != parameter.type().parts()) {
                lengths.put(name, given.length());
            }
        }
        return lengths.isEmpty()
                ? node
                : loading.resize(node, lengths, call.callee().span()).orElse(null);
    }

    private boolean hasNoRepeats(Expression.NodeCall call) {
        Map<String, Span> given = new HashMap<>();
        for (Expression.NamedArgument argument : call.arguments()) {
            Identifier name = argument.name();
            Span earlier = given.putIfAbsent(name.text(), name.span());
            if (earlier != null) {
                String message = "`" + name.text() + "` is given twice";
                diagnostics.report(SourceDiagnostic.error(GraphCode.DUPLICATE_ARGUMENT, name.span(), message)
                        .withRelated(earlier, "first given here")
                        .withHelp("remove one"));
                return false;
            }
        }
        return true;
    }

    private Vertex.@Nullable Argument connect(
            Expression.NamedArgument argument, Resolved value, CheckedDefinition callee) {
        NodeInterface.Port port =
                Objects.requireNonNull(callee.ports().receiver(argument.name().text()));
        Span span = argument.value().span();
        connections.checkPortType(value, span, port);
        Source source = value.source();
        if (RasterNodes.includes(callee) && port.name().equals("size") && Basic.lanes(value.type()) == 1) {
            source = source instanceof Source.Literal side
                    ? new Source.Literal(Constant.of(Basic.VEC2, side.value().number(0)))
                    : source;
        } else if (RasterNodes.isIterate(callee) && port.name().equals(RasterNodes.STEP) && !isStep(source, span)) {
            source = null;
        } else if (port instanceof NodeInterface.Parameter parameter) {
            source = connections.fit(
                    value, argument.value(), new Identifier(port.name(), port.span()), parameter.type());
        } else if (!connections.isPicture(value, span, "an image")) {
            source = null;
        }
        return source == null
                ? null
                : new Vertex.Argument(
                        port, source, value.typing(), argument.name().span(), span);
    }

    private boolean isStep(Source source, Span span) {
        if (!(source instanceof Source.Outlet outlet
                && vertices.get(outlet.vertex()) instanceof Vertex.Instance step)) {
            diagnostics.report(SourceDiagnostic.error(
                            GraphCode.BAD_STEP, span, "the step of `iterate` must be a call of a node or a subgraph")
                    .withHelp("put the expression in a graph of its own, with `input previous;`"));
            return false;
        }
        if (RasterNodes.feedbackInput(step).isEmpty()) {
            diagnostics.report(SourceDiagnostic.error(
                            GraphCode.BAD_STEP,
                            span,
                            "this call of `" + step.called().text() + "` leaves no input to read the last raster")
                    .withHelp("leave out the input that is to read it; `iterate` connects it"));
            return false;
        }
        return true;
    }

    private static SourceDiagnostic unknownArgument(Identifier name, NodeInterface ports, Identifier called) {
        String message = "`" + called.text() + "` has no input or parameter called `" + name.text() + "`";
        SourceDiagnostic error = SourceDiagnostic.error(GraphCode.UNKNOWN_ARGUMENT, name.span(), message);
        if (NodeInterface.indexOf(ports.outputs(), name.text()) >= 0) {
            error = error.withHelp("that is an output; read it with `" + called.text() + "(...)." + name.text() + "`");
        }
        List<String> receivers = receivers(ports);
        return error.withSuggestion(name.text(), receivers).withNote("it takes " + Phrases.names(receivers));
    }

    private static List<String> receivers(NodeInterface ports) {
        List<String> names = NodeInterface.names(ports.inputs());
        names.addAll(NodeInterface.names(ports.parameters()));
        return names;
    }
}
