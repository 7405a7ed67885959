package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Types;
import dev.texloom.grammar.diagnostic.Phrases;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The rules for calls. The author's own overloads come first, as on drivers where they hide the built-in ones; where
 * none of them fits, the built-in ones are still there, as in GLSL ES 1.00.
 */
final class CallChecker {
    private static final int MOST_CANDIDATES_SHOWN = 8;

    private final CheckContext context;
    private final TypeResolver types;
    private final Constructors constructors;
    private final Map<String, List<BuiltIns.BuiltInOverload>> builtIns = new HashMap<>();

    CallChecker(CheckContext context, TypeResolver types, Constructors constructors) {
        this.context = context;
        this.types = types;
        this.constructors = constructors;
    }

    static boolean anyInvalid(List<Expr> arguments) {
        for (Expr argument : arguments) {
            if (Types.isInvalid(argument.type())) {
                return true;
            }
        }
        return false;
    }

    Expr check(Expression.Call syntax, List<Expr> arguments) {
        Identifier name = syntax.callee();
        Symbol symbol = context.scopes().declared(name.text());
        boolean typeName = symbol == null ? TypeNames.find(name.text()) != null : symbol instanceof Symbol.Struct;
        if (typeName || !syntax.dimensions().isEmpty()) {
            return constructors.check(types.arrayOf(types.named(name), syntax.dimensions()), arguments, syntax.span());
        }
        List<BuiltIns.BuiltInOverload> builtIn = builtIns.computeIfAbsent(name.text(), BuiltIns::named);
        if (symbol instanceof Symbol.OverloadSet functions) {
            return resolve(syntax, arguments, functions.overloads(), builtIn);
        }
        if (symbol != null) {
            SourceDiagnostic error = CheckCode.WRONG_KIND_OF_NAME
                    .at(name.span(), "`" + name.text() + "` is " + symbol.kind() + ", not a function")
                    .withRelated(symbol.span(), "declared here");
            return context.reject(
                    builtIn.isEmpty() ? error : error.withHelp("it hides the built-in function; give it another name"));
        }
        if (!builtIn.isEmpty()) {
            return resolve(syntax, arguments, Map.of(), builtIn);
        }
        rejectUnknown(name, arguments);
        return new Expr.Invalid(syntax.span());
    }

    private void rejectUnknown(Identifier name, List<Expr> arguments) {
        if (TypeNames.unsupported(name.text()).isPresent()) {
            types.named(name);
        } else if (!isUnsupported(name.text())) {
            context.reportUnknown(CheckCode.UNKNOWN_NAME, "function", name, this::names);
        } else if (!anyInvalid(arguments)) {
            context.report(CheckCode.UNSUPPORTED_FEATURE
                    .at(name.span(), "`" + name.text() + "` is not supported")
                    .withNote("a node has no doubles, buffers, images or atomics, and no sampler but `sampler2D`"));
        }
    }

    private static boolean isUnsupported(String function) {
        String prefixes = "imageLoad imageStore imageSize imageAtomic atomic memoryBarrier groupMemoryBarrier barrier "
                + "texture1D texture3D textureCube texture2DRect texture2DArray shadow1D shadow2D packDouble unpackDouble";
        return Arrays.stream(prefixes.split(" ", -1)).anyMatch(function::startsWith);
    }

    private List<String> names() {
        List<String> names = BuiltIns.names();
        names.addAll(types.names());
        names.addAll(context.scopes().names(Symbol.OverloadSet.class));
        return names;
    }

    private Expr resolve(
            Expression.Call syntax,
            List<Expr> arguments,
            Map<Signature, Span> own,
            List<BuiltIns.BuiltInOverload> builtIn) {
        if (anyInvalid(arguments)) {
            return new Expr.Invalid(syntax.span());
        }
        List<Type> given = new ArrayList<>(arguments.size());
        for (Expr argument : arguments) {
            given.add(argument.type());
        }
        List<BuiltIns.BuiltInOverload> candidates = new ArrayList<>();
        for (Signature signature : own.keySet()) {
            if (signature.parameters().contains(Types.INVALID)) {
                return new Expr.Invalid(syntax.span());
            }
            candidates.add(
                    new BuiltIns.BuiltInOverload(signature, (values, span) -> new Expr.Call(signature, values, span)));
        }
        List<BuiltIns.BuiltInOverload> best = Overloads.best(candidates, given);
        if (best.isEmpty()) {
            best = Overloads.best(builtIn, given);
        }
        if (best.size() == 1) {
            return bind(best.get(0), arguments, syntax.span());
        }
        if (best.isEmpty()) {
            candidates.addAll(builtIn);
            return context.reject(noOverload(syntax, arguments, given, candidates, own));
        }
        return context.reject(CheckCode.AMBIGUOUS_CALL
                .at(syntax.span(), "several overloads fit `" + spelling(syntax, given) + "` equally well")
                .withNote(list("they are", best))
                .withHelp("convert the arguments to the types of the one that you mean"));
    }

    private Expr bind(BuiltIns.BuiltInOverload callee, List<Expr> arguments, Span span) {
        Signature signature = callee.signature();
        List<Expr> bound = new ArrayList<>(arguments.size());
        for (Expr argument : arguments) {
            int index = bound.size();
            if (!signature.directions().get(index).writes()) {
                bound.add(Conversions.apply(argument, signature.parameters().get(index)));
            } else if (LValues.check(argument, "`" + signature.name() + "` cannot write to", context)) {
                bound.add(argument);
            } else {
                return new Expr.Invalid(span);
            }
        }
        return callee.call().apply(bound, span);
    }

    private static SourceDiagnostic noOverload(
            Expression.Call syntax,
            List<Expr> arguments,
            List<Type> given,
            List<BuiltIns.BuiltInOverload> candidates,
            Map<Signature, Span> own) {
        candidates.sort(Comparator.comparingInt(candidate -> distance(candidate.signature(), given)));
        Signature nearest = candidates.get(0).signature();
        SourceDiagnostic error =
                CheckCode.NO_OVERLOAD.at(syntax.span(), "no overload fits `" + spelling(syntax, given) + "`");
        int expected = nearest.parameters().size();
        if (expected != given.size()) {
            error = error.withLabel("expected " + Phrases.count(expected, "argument") + ", found " + given.size());
        }
        for (int i = 0; expected == given.size() && i < expected; i++) {
            if (!Overloads.fits(nearest, i, given.get(i))) {
                String label = "expected `" + nearest.parameters().get(i) + "`, found `" + given.get(i) + "`";
                error = CheckCode.NO_OVERLOAD
                        .at(arguments.get(i).span(), error.message())
                        .withLabel(label);
                break;
            }
        }
        Span declared = own.get(nearest);
        if (declared != null) {
            error = error.withRelated(declared, "declared here");
        }
        return error.withNote(list(candidates.size() == 1 ? "the only one is" : "the candidates are", candidates));
    }

    /**
     * How badly arguments fit an overload: a wrong count is worst, then each misfit. A longer exact prefix breaks ties.
     */
    private static int distance(Signature signature, List<Type> given) {
        List<Type> parameters = signature.parameters();
        int exact = 0;
        while (exact < Math.min(parameters.size(), given.size())
                && parameters.get(exact).equals(given.get(exact))) {
            exact++;
        }
        return (parameters.size() == given.size() ? 0 : 1 << 20) + (Overloads.misfits(signature, given) << 8) - exact;
    }

    private static String list(String heading, List<BuiltIns.BuiltInOverload> candidates) {
        StringBuilder text = new StringBuilder(heading);
        for (BuiltIns.BuiltInOverload candidate :
                candidates.subList(0, Math.min(candidates.size(), MOST_CANDIDATES_SHOWN))) {
            text.append("\n  ").append(candidate.signature());
        }
        int more = candidates.size() - MOST_CANDIDATES_SHOWN;
        return more > 0 ? text + "\n  and " + more + " more" : text.toString();
    }

    private static String spelling(Expression.Call syntax, List<Type> given) {
        StringJoiner text = new StringJoiner(", ", syntax.callee().text() + "(", ")");
        given.forEach(type -> text.add(type.toString()));
        return text.toString();
    }
}
