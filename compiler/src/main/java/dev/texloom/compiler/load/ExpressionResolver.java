package dev.texloom.compiler.load;

import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.GraphCode;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.graph.PortTyping;
import dev.texloom.compiler.graph.Source;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.compiler.graph.Vertices;
import dev.texloom.compiler.name.ReservedNames;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.Phrases;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.TypeSyntax;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a graph's expressions. Names, ports and calls of nodes are resolved here; the GLSL around them goes to a
 * {@link FormulaReader}. Every method returns null after an error.
 */
final class ExpressionResolver {
    private static final Set<String> WHOLE_SWIZZLES = Set.of("rgb", "rgba", "xyz", "xyzw");
    private static final Set<String> SAMPLING = Set.of("texture", "textureOffset", "texelFetch");

    /**
     * Where an expression stands.
     *
     * @param statement null for a value that comes from outside the graph
     * @param name what to call a calculation made here
     * @param whole whether this is the whole value of a statement whose name is its own, so that a vertex can take it
     * @param expected the type that gives a list in braces its meaning
     */
    record ExpressionContext(
            @Nullable Declared statement,
            String name,
            boolean whole,
            List<String> options,
            @Nullable Type expected) {
        ExpressionContext inner() {
            return new ExpressionContext(statement, name, false, options, null);
        }

        ExpressionContext argument(String instance, String port) {
            return new ExpressionContext(statement, instance + "_" + port, false, List.of(), null);
        }

        ExpressionContext withOptions(List<String> names) {
            return new ExpressionContext(statement, name, whole, names, expected);
        }

        /** A nested call is named for its statement and its callee, so that edits elsewhere do not rename it. */
        String nameFor(String callee, Vertices vertices) {
            return whole ? name : vertices.freshName((statement == null ? name : statement.name.text()) + "_" + callee);
        }
    }

    private final Declarations declarations;
    private final CallResolver calls;
    private final Vertices vertices;
    private final Diagnostics diagnostics;
    private final Map<String, Resolved> provided = new HashMap<>();

    /** The typing of each expression that {@link #own} has resolved. */
    private final IdentityHashMap<Expression, PortTyping> typings = new IdentityHashMap<>();

    ExpressionResolver(Declarations declarations, CallResolver calls, Vertices vertices, Diagnostics diagnostics) {
        this.declarations = declarations;
        this.calls = calls;
        this.vertices = vertices;
        this.diagnostics = diagnostics;
    }

    @Nullable
    Resolved of(Expression expression, ExpressionContext site) {
        int option = declarations.option(expression, site.options());
        if (option >= 0) {
            return Resolved.of(Constant.ofInt(option));
        }
        if (expression instanceof Expression.FloatLiteral number) {
            return Resolved.of(Constant.ofFloat(number.value()));
        } else if (expression instanceof Expression.IntLiteral number) {
            return Resolved.of(Constant.ofBits(number.unsigned() ? Basic.UINT : Basic.INT, number.bits()));
        } else if (isOwn(expression, site)) {
            return own(expression, site);
        }
        Resolved term = reader(site).read(expression);
        return term == null ? null : term.withTyping(typingOf(expression).inferred());
    }

    /** Arithmetic has no port type, but an image keeps its own in {@code image.rgb} and {@code texture(image, p)}. */
    private PortTyping typingOf(Expression expression) {
        Expression image = expression;
        while (!typings.containsKey(image)) {
            if (image instanceof Expression.Member member
                    && WHOLE_SWIZZLES.contains(member.member().text())) {
                image = member.target();
            } else if (image instanceof Expression.Call call
                    && SAMPLING.contains(call.callee().text())) {
                image = call.arguments().get(0);
            } else {
                return PortTyping.UNTYPED;
            }
        }
        return Objects.requireNonNull(typings.get(image));
    }

    /** The type of a {@code param} or a {@code const}; its value gives the length of {@code float[]}. */
    @Nullable
    Type type(TypeSyntax written, @Nullable Expression value, ExpressionContext site) {
        return reader(site).read(written, value);
    }

    private FormulaReader reader(ExpressionContext site) {
        return new FormulaReader(this, site, vertices, diagnostics);
    }

    /** Whether an expression is a graph construct, which {@link #own} resolves, and not GLSL. */
    boolean isOwn(Expression expression, ExpressionContext site) {
        if (expression instanceof Expression.Member member) {
            return isPort(member, site);
        }
        return expression instanceof Expression.Name
                || expression instanceof Expression.NodeCall
                || expression instanceof Expression.HexColor
                || (expression instanceof Expression.Call call && calls.isNodeCall(call));
    }

    @Nullable
    Resolved own(Expression expression, ExpressionContext site) {
        Resolved term = settle(expression, site);
        if (term != null) {
            typings.put(expression, term.typing());
        }
        return term;
    }

    private @Nullable Resolved settle(Expression expression, ExpressionContext site) {
        if (expression instanceof Expression.Name name) {
            return name(name, site);
        } else if (expression instanceof Expression.NodeCall call) {
            return calls.instance(call, site, this);
        } else if (expression instanceof Expression.Call call) {
            return calls.instance(call, site, this);
        } else if (expression instanceof Expression.Member member) {
            return port(member, site);
        }
        return Resolved.of(Constant.ofColor(((Expression.HexColor) expression).channels()));
    }

    /** Whether a member picks, or is meant to pick, an output of an instance. A port's name wins over a swizzle. */
    private boolean isPort(Expression.Member member, ExpressionContext site) {
        CheckedDefinition callee = null;
        if (member.target() instanceof Expression.Name name) {
            Declared declared = declarations.find(name.text(), site.statement());
            Vertex.Instance instance = declared == null || declared.term == null ? null : declared.term.instance();
            callee = instance == null ? null : instance.callee();
        } else if (member.target() instanceof Expression.NodeCall call) {
            callee = calls.callee(call.callee());
        } else if (member.target() instanceof Expression.Call call && calls.isNodeCall(call)) {
            callee = calls.callee(call.callee());
        }
        String name = member.member().text();
        return callee != null && (NodeInterface.indexOf(callee.ports().outputs(), name) >= 0 || !isSwizzle(name));
    }

    private static boolean isSwizzle(String name) {
        for (String letters : List.of("xyzw", "rgba", "stpq")) {
            int matched = 0;
            while (matched < name.length() && letters.indexOf(name.charAt(matched)) >= 0) {
                matched++;
            }
            if (matched == name.length()) {
                return matched <= letters.length();
            }
        }
        return false;
    }

    private @Nullable Resolved port(Expression.Member member, ExpressionContext site) {
        Resolved whole = own(member.target(), site);
        Vertex.Instance instance = whole == null ? null : whole.instance();
        if (whole == null || instance == null) {
            return null;
        }
        Identifier name = member.member();
        List<NodeInterface.Output> outputs = instance.callee().ports().outputs();
        int index = NodeInterface.indexOf(outputs, name.text());
        if (index < 0) {
            List<String> names = NodeInterface.names(outputs);
            String message = "`" + instance.called().text() + "` has no output called `" + name.text() + "`";
            diagnostics.report(SourceDiagnostic.error(GraphCode.UNKNOWN_PORT, name.span(), message)
                    .withSuggestion(name.text(), names)
                    .withNote("it gives " + Phrases.names(names)));
            return null;
        }
        NodeInterface.Output output = outputs.get(index);
        Source source = new Source.Outlet(((Source.Outlet) whole.source()).vertex(), index, output.type(), true);
        return new Resolved(source, instance.typing(index), null);
    }

    private @Nullable Resolved name(Expression.Name name, ExpressionContext site) {
        String text = name.text();
        Declared declared = declarations.find(text, site.statement());
        if (declared != null) {
            return declared.term;
        } else if (site.options().contains(text)) {
            return Resolved.of(Constant.ofInt(site.options().indexOf(text)));
        } else if (ReservedNames.PROVIDED.contains(text)) {
            return provided(name);
        } else if (!GraphChecker.isFlooded(diagnostics)) {
            diagnostics.report(unknown(name, site));
        }
        return null;
    }

    private Resolved provided(Expression.Name name) {
        Resolved term = provided.get(name.text());
        if (term == null) {
            Vertex.Provided.Kind kind = Vertex.Provided.Kind.valueOf(name.text().toUpperCase(Locale.ROOT));
            Type type = kind == Vertex.Provided.Kind.TIME ? Basic.FLOAT : Basic.VEC2;
            int vertex = vertices.add(new Vertex.Provided(kind, name.span()));
            term = Resolved.of(new Source.Outlet(vertex, 0, type, kind == Vertex.Provided.Kind.UV));
            provided.put(name.text(), term);
        }
        return term;
    }

    private SourceDiagnostic unknown(Expression.Name name, ExpressionContext site) {
        String text = name.text();
        Set<String> candidates = declarations.names();
        if (site.statement() != null && declarations.ownsName(site.statement())) {
            candidates.remove(site.statement().name.text());
        }
        candidates.addAll(ReservedNames.PROVIDED);
        candidates.addAll(site.options());
        SourceDiagnostic error = SourceDiagnostic.error(
                        GraphCode.UNKNOWN_VALUE, name.span(), "`" + text + "` is not declared")
                .withSuggestion(text, candidates);
        if (!site.options().isEmpty()) {
            return error.withNote("the options are " + Phrases.names(site.options()));
        } else if (calls.isNode(text)) {
            return error.withHelp("`" + text + "` is a node; call it: `" + text + "()`");
        }
        if (declarations.find(text, null) != null) {
            return error.withHelp("an output cannot read itself; declare `let " + text + " = ...;` for it to read");
        }
        return error.help().isEmpty() ? error.withHelp("declare it with `let`, `param`, `const` or `input`") : error;
    }
}
