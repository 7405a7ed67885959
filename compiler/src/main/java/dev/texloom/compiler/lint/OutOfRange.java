package dev.texloom.compiler.lint;

import dev.texloom.api.Parameter;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A default or a constant argument outside its {@code @range}, or past its {@code @options}. */
final class OutOfRange implements LintRule {
    @Override
    public void checkNode(CheckedNode node, Findings findings) {
        checkDefaults(node, findings);
    }

    @Override
    public void checkGraph(CheckedGraph graph, Findings findings) {
        checkDefaults(graph, findings);
        for (Vertex vertex : graph.vertices()) {
            if (vertex instanceof Vertex.Instance instance) {
                for (Vertex.Argument argument : instance.arguments()) {
                    if (argument.port() instanceof NodeInterface.Parameter parameter
                            && argument.value() instanceof Source.Literal literal) {
                        check("the argument", literal.value(), parameter, argument.valueSpan(), findings);
                    }
                }
            }
        }
    }

    private static void checkDefaults(CheckedDefinition definition, Findings findings) {
        for (NodeInterface.Parameter parameter : definition.ports().parameters()) {
            check("the default", parameter.initial(), parameter, parameter.span(), findings);
        }
    }

    private static void check(
            String role, Constant value, NodeInterface.Parameter parameter, Span span, Findings findings) {
        Annotations annotations = parameter.annotations();
        boolean named = !annotations.options().isEmpty() && value.type() == Basic.INT;
        Parameter.Range range = named
                ? new Parameter.Range(0, annotations.options().size() - 1)
                : annotations.range().orElse(null);
        OptionalDouble outside =
                range == null ? OptionalDouble.empty() : outside(value, range).findFirst();
        if (outside.isPresent()) {
            String subject = value.type().components() == 1
                    ? role + " " + value
                    : "the " + OperandDomain.spell(outside.getAsDouble()) + " in " + role;
            String annotation = named ? "options" : "range";
            findings.report(LintCode.OUT_OF_RANGE
                    .at(span, subject + " is outside the " + annotation + " of `" + parameter.name() + "`")
                    .withRelated(
                            annotations
                                    .source()
                                    .annotation(annotation)
                                    .orElseThrow()
                                    .span(),
                            "declared here"));
        }
    }

    /** Compares in floats: as doubles, 0.1f would lie outside {@code @range 0 0.1}. */
    private static DoubleStream outside(Constant value, Parameter.Range range) {
        if (!(value.type() instanceof Basic type)) {
            return IntStream.range(0, value.type().parts())
                    .boxed()
                    .flatMapToDouble(part -> outside(value.part(part), range));
        }
        boolean floats = type.scalar() == Scalar.FLOAT;
        double low = floats ? (float) range.low() : range.low();
        double high = floats ? (float) range.high() : range.high();
        return IntStream.range(0, type.components())
                .mapToDouble(value::number)
                .filter(number -> number < low || number > high);
    }
}
