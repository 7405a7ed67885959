package dev.texloom.compiler.load;

import dev.texloom.compiler.check.Checker;
import dev.texloom.compiler.check.FreeNames;
import dev.texloom.compiler.graph.GraphCode;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.graph.Vertices;
import dev.texloom.compiler.lower.Lowering;
import dev.texloom.compiler.typed.Formula;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.tree.Dimension;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.TypeSyntax;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Passes one expression to the GLSL checker, after replacing each graph construct, such as a port or a node's call, by
 * a free name. It recurses only into brackets: chains of operators are walked in a loop.
 */
final class FormulaReader implements FreeNames {
    private final ExpressionResolver terms;
    private final ExpressionResolver.ExpressionContext site;
    private final Vertices vertices;
    private final Diagnostics diagnostics;
    private final Map<String, Source> values = new HashMap<>();
    private final Map<String, Source> samplers = new HashMap<>();
    private boolean failed;

    FormulaReader(
            ExpressionResolver terms,
            ExpressionResolver.ExpressionContext site,
            Vertices vertices,
            Diagnostics diagnostics) {
        this.terms = terms;
        this.site = site;
        this.vertices = vertices;
        this.diagnostics = diagnostics;
    }

    @Nullable
    Resolved read(Expression expression) {
        Expression plain = rewrite(expression);
        Type expected = expression instanceof Expression.InitializerList ? site.expected() : null;
        Formula formula = failed
                ? null
                : Checker.checkExpression(plain, expected, this, diagnostics).orElse(null);
        if (formula == null) {
            return null;
        }
        vertices.remember(formula);
        Constant constant = formula.constant();
        if (constant != null) {
            return Resolved.of(constant);
        }
        Vertex.Calculation calculation = new Vertex.Calculation(
                site.whole() ? site.name() : vertices.freshName(site.name()),
                formula,
                Lowering.lower(formula),
                sources(formula.parameters(), values),
                sources(formula.inputs(), samplers),
                expression.span());
        return Resolved.of(new Source.Outlet(vertices.add(calculation), 0, formula.type(), calculation.varies()));
    }

    @Nullable
    Type read(TypeSyntax type, @Nullable Expression value) {
        TypeSyntax plain = type instanceof TypeSyntax.Named named
                ? new TypeSyntax.Named(named.name(), rewriteSizes(named.dimensions()), named.span())
                : type;
        boolean open = false;
        for (Dimension dimension : type.dimensions()) {
            open |= dimension.size() == null;
        }
        Expression initializer = open && value != null ? rewrite(value) : null;
        return failed
                ? null
                : Checker.checkType(plain, initializer, this, diagnostics).orElse(null);
    }

    @Override
    public Optional<Meaning> find(String name) {
        Source value = values.get(name);
        if (value != null) {
            return Optional.of(new Meaning(value.type(), value instanceof Source.Literal known ? known.value() : null));
        }
        return samplers.containsKey(name) ? Optional.of(new Meaning(Type.Sampler.SAMPLER_2D, null)) : Optional.empty();
    }

    private static List<Source> sources(List<Variable> variables, Map<String, Source> byName) {
        List<Source> sources = new ArrayList<>();
        for (Variable variable : variables) {
            sources.add(Objects.requireNonNull(byName.get(variable.name())));
        }
        return sources;
    }

    private Expression rewrite(Expression expression) {
        if (terms.isOwn(expression, site)) {
            return free(expression);
        } else if (expression instanceof Expression.Binary binary) {
            return rewriteChain(binary);
        } else if (expression instanceof Expression.Call call) {
            return CallResolver.isGradient(call) ? rewriteGradient(call) : rewriteCall(call);
        } else if (expression instanceof Expression.Unary unary) {
            return new Expression.Unary(unary.operator(), rewrite(unary.operand()), unary.span());
        } else if (expression instanceof Expression.Conditional choice) {
            return new Expression.Conditional(
                    rewrite(choice.condition()),
                    rewrite(choice.whenTrue()),
                    rewrite(choice.whenFalse()),
                    choice.span());
        } else if (expression instanceof Expression.Index index) {
            return new Expression.Index(rewrite(index.target()), rewrite(index.index()), index.span());
        } else if (expression instanceof Expression.Member member) {
            return new Expression.Member(rewrite(member.target()), member.member(), member.span());
        } else if (expression instanceof Expression.Length length) {
            return new Expression.Length(rewrite(length.target()), length.span());
        } else if (expression instanceof Expression.InitializerList list) {
            List<Expression> elements = new ArrayList<>();
            for (Expression element : list.elements()) {
                elements.add(rewrite(element));
            }
            return new Expression.InitializerList(elements, list.span());
        }
        return expression;
    }

    private Expression rewriteChain(Expression.Binary last) {
        Deque<Expression.Binary> links = new ArrayDeque<>();
        Expression first = last;
        while (first instanceof Expression.Binary link) {
            links.push(link);
            first = link.left();
        }
        Expression chain = rewrite(first);
        for (Expression.Binary link : links) {
            chain = new Expression.Binary(
                    link.operator(), chain, rewrite(link.right()), link.operatorSpan(), link.span());
        }
        return chain;
    }

    private Expression rewriteCall(Expression.Call call) {
        String name = call.callee().text();
        boolean samples = name.startsWith("texture") || name.startsWith("texelFetch");
        List<Expression> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(samples && arguments.isEmpty() ? sampler(argument) : rewrite(argument));
        }
        return new Expression.Call(call.callee(), rewriteSizes(call.dimensions()), arguments, call.span());
    }

    /** {@code gradient(x)} is {@code textureSlope(x, uv)} for a scalar {@code x}. */
    private Expression rewriteGradient(Expression.Call call) {
        Expression image = call.arguments().get(0);
        Expression.Name sampler = sampler(image);
        Source source = samplers.get(sampler.text());
        if (call.arguments().size() > 1) {
            failed = true;
            diagnostics.report(SourceDiagnostic.error(
                            GraphCode.WRONG_VALUE_TYPE, call.arguments().get(1).span(), "`gradient` takes one `float`")
                    .withHelp("for the gradient at another place, write `textureSlope(x, p)`"));
        } else if (source != null && Basic.lanes(source.type()) > 1) {
            failed = true;
            String message = "`gradient` takes a `float`, not `" + source.type() + "`";
            diagnostics.report(SourceDiagnostic.error(GraphCode.WRONG_VALUE_TYPE, image.span(), message)
                    .withHelp("pick a channel with `.r`"));
        }
        Expression coordinate =
                free("uv", new Expression.Name("uv", call.callee().span()));
        Identifier slope = new Identifier("textureSlope", call.callee().span());
        return new Expression.Call(slope, List.of(), List.of(sampler, coordinate), call.span());
    }

    private List<Dimension> rewriteSizes(List<Dimension> dimensions) {
        List<Dimension> plain = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            plain.add(new Dimension(dimension.size() == null ? null : rewrite(dimension.size()), dimension.span()));
        }
        return plain;
    }

    /** Names the part by its own text, which is unambiguous within one expression and reads well in messages. */
    private Expression free(Expression part) {
        return free(part.span().text(), part);
    }

    private Expression free(String name, Expression part) {
        if (!values.containsKey(name)) {
            Resolved term = terms.own(part, site.inner());
            if (term == null) {
                failed = true;
            } else {
                values.put(name, term.source());
            }
        }
        return new Expression.Name(name, part.span());
    }

    /** A free name for an image that is sampled. A trailing space tells it from the name for the image's value. */
    private Expression.Name sampler(Expression image) {
        String name = image.span().text() + " ";
        if (!samplers.containsKey(name)) {
            Resolved term = terms.of(image, site.argument(site.name(), "sampled"));
            if (term == null || !new Connections(vertices, diagnostics).isPicture(term, image.span(), "an image")) {
                failed = true;
            } else {
                samplers.put(name, term.source());
            }
        }
        return new Expression.Name(name, image.span());
    }
}
