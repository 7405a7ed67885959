package dev.texloom.compiler.load;

import dev.texloom.api.PortType;
import dev.texloom.compiler.check.Checker;
import dev.texloom.compiler.check.InputReferences;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.GraphCode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.PortTyping;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.graph.Vertices;
import dev.texloom.compiler.library.Library;
import dev.texloom.compiler.name.ReservedNames;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.GraphStatement;
import dev.texloom.grammar.tree.GraphSyntax;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.TypeSyntax;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the statements of one graph. */
final class GraphChecker {
    /** Past this many errors the rest of a graph is not checked: nobody reads them, and suggestions take time. */
    private static final int ERRORS_SHOWN = 50;

    private final GraphSyntax syntax;
    private final boolean outermost;
    private final Diagnostics diagnostics;
    private final Imports imports;
    private final Declarations declarations;
    private final Vertices vertices;
    private final Connections connections;
    private final ExpressionResolver terms;
    private final Map<String, PortTyping> inputs = new LinkedHashMap<>();

    GraphChecker(GraphSyntax syntax, LoadSession loading, Diagnostics diagnostics) {
        this.syntax = syntax;
        this.outermost = loading.isOutermost();
        this.diagnostics = diagnostics;
        this.imports = new Imports(syntax, loading, diagnostics);
        this.declarations = new Declarations(syntax, diagnostics);
        this.vertices = new Vertices(declarations.names(), diagnostics);
        this.connections = new Connections(vertices, diagnostics);
        this.terms = new ExpressionResolver(
                declarations, new CallResolver(imports, loading, vertices, diagnostics), vertices, diagnostics);
    }

    static boolean isFlooded(Diagnostics diagnostics) {
        return diagnostics.errorCount() >= ERRORS_SHOWN;
    }

    /** Empty if the graph, or anything that it calls, has errors. */
    Optional<CheckedDefinition> check() {
        boolean hasOutput = false;
        for (Declared declared : declarations.all()) {
            declared.annotations = annotations(declared.documentation);
            hasOutput |= declared.isOutput();
            if (declared.statement instanceof GraphStatement.Input) {
                inputs.put(declared.name.text(), PortTyping.ofInput(declared.name.text(), declared.annotations));
            }
        }
        List<String> inputNames = List.copyOf(inputs.keySet());
        for (Declared declared : declarations.all()) {
            InputReferences.check(declared.annotations, inputNames, diagnostics);
        }
        if (!hasOutput) {
            diagnostics.report(noOutput());
        }
        boolean complete = true;
        for (Declared declared : TopologicalOrder.of(declarations, imports, diagnostics)) {
            if (isFlooded(diagnostics)) {
                break;
            }
            declared.term = check(declared);
            complete &= declared.term != null;
        }
        return complete && !diagnostics.hasErrors() ? Optional.of(assemble()) : Optional.empty();
    }

    /** Checks a value for a parameter of some other graph. */
    Optional<Constant> constantFor(NodeInterface.Parameter parameter, Expression value) {
        Identifier name = new Identifier(parameter.name(), parameter.span());
        ExpressionResolver.ExpressionContext site = new ExpressionResolver.ExpressionContext(
                null, name.text(), false, parameter.annotations().options(), parameter.type());
        return Optional.ofNullable(constant(name, value, site, parameter.type()));
    }

    private Annotations annotations(Documentation documentation) {
        return documentation.text().isEmpty() && documentation.annotations().isEmpty()
                ? Annotations.NONE
                : Checker.annotations(documentation, diagnostics);
    }

    private @Nullable Resolved check(Declared declared) {
        if (outermost && declared.isPort()) {
            checkPortName(declared);
        }
        if (declared.statement instanceof GraphStatement.Input input) {
            return input(declared, input.file());
        }
        if (declared.type != null) {
            return typed(declared, declared.type);
        }
        Expression value = Objects.requireNonNull(declared.value);
        Resolved term = terms.of(value, siteOf(declared, null));
        if (term == null || (declared.isOutput() && !output(declared, term, value.span()))) {
            return null;
        }
        return term.withTyping(typingOf(declared, term));
    }

    /** A statement's {@code @type} overrides that of its value. */
    private PortTyping typingOf(Declared declared, Resolved value) {
        Annotations said = declared.annotations;
        return said.portType() == PortType.ANY && said.like().isEmpty()
                ? value.typing()
                : PortTyping.annotated(said, inputs);
    }

    private ExpressionResolver.ExpressionContext siteOf(Declared declared, @Nullable Type type) {
        return new ExpressionResolver.ExpressionContext(
                declared, declared.name.text(), declarations.ownsName(declared), declared.annotations.options(), type);
    }

    /** The ports of a subgraph are not in the shader, and can have any name. */
    private void checkPortName(Declared declared) {
        String name = declared.name.text();
        Optional<String> objection = ReservedNames.objection(name);
        if (objection.isPresent()) {
            boolean provided = !declared.isOutput() && ReservedNames.PROVIDED.contains(name);
            diagnostics.report(SourceDiagnostic.error(
                            GraphCode.RESERVED_PORT_NAME, declared.name.span(), objection.get())
                    .withNote("every " + declared.keyword() + " keeps its name in the shader")
                    .withHelp(provided ? "rename it, or remove it: any graph can read `" + name + "`" : "rename it"));
        }
    }

    private @Nullable Resolved input(Declared declared, GraphStatement.@Nullable Text file) {
        Optional<Path> picture = Optional.empty();
        if (file != null && !Library.holds(syntax.file())) {
            try {
                picture = Optional.of(Sources.beside(syntax.file(), file.value()));
            } catch (IOException impossible) {
                diagnostics.report(Sources.unreadable(file.span(), file.value(), impossible));
                return null;
            }
        }
        NodeInterface.Input port =
                new NodeInterface.Input(declared.name.text(), picture, declared.annotations, declared.name.span());
        declared.port = port;
        Source source = new Source.Outlet(vertices.add(new Vertex.Input(port)), 0, Basic.VEC4, true);
        return new Resolved(source, PortTyping.ofInput(port.name(), declared.annotations), null);
    }

    /** A {@code param} or a {@code const}. One whose value is wrong still has its type, for those that read it. */
    private @Nullable Resolved typed(Declared declared, TypeSyntax written) {
        Type type = terms.type(written, declared.value, siteOf(declared, null));
        if (type == null) {
            return null;
        }
        Constant value = declared.value == null
                ? Constant.zero(type)
                : constant(declared.name, declared.value, siteOf(declared, type), type);
        PortTyping typing = PortTyping.of(declared.annotations.portType());
        if (!declared.isPort()) {
            return value == null ? null : new Resolved(new Source.Literal(value), typing, null);
        }
        NodeInterface.Parameter port = new NodeInterface.Parameter(
                declared.name.text(),
                value == null ? Constant.zero(type) : value,
                declared.annotations,
                declared.name.span());
        declared.port = port;
        Source source = new Source.Outlet(vertices.add(new Vertex.Parameter(port)), 0, type, false);
        return value == null ? null : new Resolved(source, typing, null);
    }

    private @Nullable Constant constant(
            Identifier name, Expression value, ExpressionResolver.ExpressionContext site, Type type) {
        Resolved term = terms.of(value, site);
        if (term == null) {
            return null;
        }
        if (!(term.source() instanceof Source.Literal)) {
            String message = "the value of `" + name.text() + "` must be a constant";
            diagnostics.report(SourceDiagnostic.error(GraphCode.VARYING_CONSTANT, value.span(), message)
                    .withLabel(term.source().varies() ? "this is an image" : "this is not known until the shader runs")
                    .withHelp("only a `let` can depend on images, `param`s, `time` and `resolution`"));
            return null;
        }
        return connections.fit(term, value, name, type) instanceof Source.Literal fitted ? fitted.value() : null;
    }

    /** An output with no {@code @type} of its own has that of its value. */
    private boolean output(Declared declared, Resolved term, Span value) {
        Annotations annotations =
                declared.annotations.withPortType(typingOf(declared, term).type());
        declared.port = new NodeInterface.Output(declared.name.text(), term.type(), annotations, declared.name.span());
        if (declared.annotations.portType() != PortType.ANY) {
            connections.checkPortType(term, value, declared.port);
        }
        return connections.isPicture(term, value, "an output");
    }

    private SourceDiagnostic noOutput() {
        Declared last = null;
        for (Declared declared : declarations.all()) {
            last = declared.statement instanceof GraphStatement.Let ? declared : last;
        }
        Span span = last == null ? syntax.file().start() : last.name.span();
        return SourceDiagnostic.error(GraphCode.NO_GRAPH_OUTPUT, span, "the graph has no output")
                .withHelp(
                        "add one, such as `output color = " + (last == null ? "vec3(uv, 0)" : last.name.text()) + ";`");
    }

    private CheckedGraph assemble() {
        List<NodeInterface.Input> inputPorts = new ArrayList<>();
        List<NodeInterface.Parameter> parameters = new ArrayList<>();
        List<NodeInterface.Output> outputs = new ArrayList<>();
        List<Source> results = new ArrayList<>();
        List<PortTyping> typings = new ArrayList<>();
        List<CheckedGraph.Binding> bindings = new ArrayList<>();
        for (Declared declared : declarations.all()) {
            Resolved term = Objects.requireNonNull(declared.term);
            bindings.add(new CheckedGraph.Binding(
                    declared.name, declared.statement, term.source(), term.typing(), declared.read));
            if (declared.port instanceof NodeInterface.Input input) {
                inputPorts.add(input);
            } else if (declared.port instanceof NodeInterface.Parameter parameter) {
                parameters.add(parameter);
            } else if (declared.port instanceof NodeInterface.Output output) {
                outputs.add(output);
                results.add(term.source());
                typings.add(term.typing());
            }
        }
        NodeInterface ports = new NodeInterface(annotations(syntax.documentation()), inputPorts, parameters, outputs);
        return new CheckedGraph(syntax.file(), Optional.of(syntax), ports, vertices, results, typings, bindings);
    }
}
