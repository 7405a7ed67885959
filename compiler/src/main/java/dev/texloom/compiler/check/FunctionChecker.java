package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Direction;
import dev.texloom.compiler.typed.Routine;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Stmt;
import dev.texloom.compiler.typed.Types;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.Qualifier;
import dev.texloom.grammar.tree.TypeSyntax;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks prototypes and definitions of functions. */
final class FunctionChecker {
    private final CheckContext context;
    private final ExpressionChecker expressions;
    private final Map<Signature, Signature> declared = new HashMap<>();
    private final Map<Signature, Routine> defined = new LinkedHashMap<>();

    FunctionChecker(CheckContext context, ExpressionChecker expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    /** The definitions so far, in the order of the text. */
    Map<Signature, Routine> defined() {
        return defined;
    }

    void check(Declaration.Function syntax) {
        Identifier name = syntax.name();
        Qualifiers.check(syntax.qualifiers(), Qualifiers.Position.FUNCTION, context);
        Type result = result(syntax.returnType());
        List<Variable> parameters = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        List<Direction> directions = new ArrayList<>();
        for (Declaration.Parameter parameter : syntax.parameters()) {
            Set<Qualifier.Kind> kinds =
                    Qualifiers.check(parameter.qualifiers(), Qualifiers.Position.PARAMETER, context);
            Variable variable = parameter(parameter, kinds);
            parameters.add(variable);
            types.add(variable.type());
            directions.add(direction(kinds));
        }
        Signature signature = new Signature(name.text(), result, types, directions);
        declare(name, signature);
        if (syntax.body() == null) {
            return;
        }
        context.scopes().enter();
        for (Variable parameter : parameters) {
            if (!parameter.name().isEmpty()) {
                context.scopes()
                        .declare(new Identifier(parameter.name(), parameter.span()), new Symbol.Value(parameter));
            }
        }
        Stmt.Block body = new StatementChecker(
                        context, expressions, signature, syntax.returnType().span())
                .body(syntax.body());
        context.scopes().leave();
        Routine earlier = defined.putIfAbsent(signature, new Routine(signature, parameters, body, name.span()));
        if (earlier != null && !types.contains(Types.INVALID)) {
            context.report(CheckCode.REDECLARED
                    .at(name.span(), "`" + signature + "` is defined twice")
                    .withRelated(earlier.span(), "first defined here")
                    .withHelp("remove one, or give it another name or other parameter types"));
        }
    }

    private Type result(TypeSyntax syntax) {
        Type type = expressions.types().resolve(syntax);
        if (Types.isOpaque(type)) {
            context.report(CheckCode.BAD_DECLARATION.at(syntax.span(), "a function cannot return a sampler"));
            return Types.INVALID;
        }
        return type.equals(Types.VOID) ? type : expressions.types().requireComplete(type, "the result", syntax.span());
    }

    private Variable parameter(Declaration.Parameter syntax, Set<Qualifier.Kind> kinds) {
        TypeResolver types = expressions.types();
        Identifier name = syntax.name() == null ? new Identifier("", syntax.span()) : syntax.name();
        Type type = types.requireComplete(
                types.arrayOf(types.resolve(syntax.type()), syntax.dimensions()), "the parameter", name.span());
        if (Types.isOpaque(type) && direction(kinds).writes()) {
            context.report(CheckCode.BAD_QUALIFIER.at(syntax.span(), "a sampler can only be an `in` parameter"));
            type = Types.INVALID;
        }
        boolean writable = !kinds.contains(Qualifier.Kind.CONST) && !Types.isOpaque(type);
        return new Variable(name.text(), type, Variable.Storage.ARGUMENT, writable, null, name.span());
    }

    private static Direction direction(Set<Qualifier.Kind> kinds) {
        if (kinds.contains(Qualifier.Kind.OUT)) {
            return kinds.contains(Qualifier.Kind.IN) ? Direction.INOUT : Direction.OUT;
        }
        return kinds.contains(Qualifier.Kind.INOUT) ? Direction.INOUT : Direction.IN;
    }

    private void declare(Identifier name, Signature signature) {
        Map<Signature, Span> overloads = new LinkedHashMap<>();
        if (context.scopes().declared(name.text()) instanceof Symbol.OverloadSet functions) {
            overloads = functions.overloads();
        } else {
            context.scopes().declare(name, new Symbol.OverloadSet(overloads, name.span()));
        }
        Span place = overloads.putIfAbsent(signature, name.span());
        Signature earlier = declared.putIfAbsent(signature, signature);
        if (place == null
                || earlier == null
                || isFaulty(signature)
                || isFaulty(earlier)
                || defined.containsKey(signature)) {
            return;
        }
        if (!earlier.result().equals(signature.result())
                || !earlier.directions().equals(signature.directions())) {
            context.report(CheckCode.REDECLARED
                    .at(name.span(), "`" + signature + "` does not match its earlier declaration")
                    .withRelated(place, "declared here as `" + earlier + "`")
                    .withNote("overloads must differ in the types of their parameters"));
        }
    }

    private static boolean isFaulty(Signature signature) {
        return Types.isInvalid(signature.result()) || signature.parameters().contains(Types.INVALID);
    }
}
