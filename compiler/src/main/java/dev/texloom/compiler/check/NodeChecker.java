package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Annotations;
import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Ports;
import dev.texloom.compiler.typed.Routine;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Stmt;
import dev.texloom.compiler.typed.TypedNode;
import dev.texloom.compiler.typed.Types;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.Spelling;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.NodeSyntax;
import dev.texloom.grammar.tree.Qualifier;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a whole file, one declaration after another, and then finds its entry. */
final class NodeChecker {
    private final NodeSyntax syntax;
    private final Predeclared predeclared;
    private final CheckContext context;
    private final ExpressionChecker expressions;
    private final InterfaceChecker boundary;
    private final FunctionChecker functions;
    private final List<Stmt.Declare> globals = new ArrayList<>();

    NodeChecker(NodeSyntax syntax, ImpliedLengths lengths, Diagnostics diagnostics) {
        this.syntax = syntax;
        this.predeclared = new Predeclared(hasMainImage(syntax));
        this.context = new CheckContext(predeclared, syntax.declarations(), lengths, diagnostics);
        this.expressions = new ExpressionChecker(context);
        this.boundary = new InterfaceChecker(context, expressions, syntax.declarations());
        this.functions = new FunctionChecker(context, expressions);
    }

    private static boolean hasMainImage(NodeSyntax syntax) {
        for (Declaration declaration : syntax.declarations()) {
            if (declaration instanceof Declaration.Function function
                    && function.name().text().equals("mainImage")) {
                return true;
            }
        }
        return false;
    }

    Optional<TypedNode> check() {
        int errors = context.diagnostics().errorCount();
        Annotations annotations = AnnotationReader.read(syntax.documentation(), context.diagnostics());
        for (Declaration declaration : syntax.declarations()) {
            declare(declaration);
        }
        Routine entry = entry();
        List<Stmt> roots = new ArrayList<>(globals);
        if (entry != null) {
            roots.add(entry.body());
        }
        CallGraph calls = new CallGraph(functions.defined(), roots, context);
        if (entry == null || context.diagnostics().errorCount() > errors) {
            return Optional.empty();
        }
        boundary.addPredeclared(predeclared.used(), calls.calleesFirst());
        Ports ports = boundary.ports().finish();
        if (ports.outputs().isEmpty()) {
            context.report(CheckCode.MISSING_OUTPUT
                    .at(entry.span(), "the node has no output")
                    .withHelp("declare `out vec4 color;` and assign to it in `main`"));
            return Optional.empty();
        }
        checkInputReferences(ports);
        return Optional.of(new TypedNode(
                annotations,
                ports,
                boundary.coordinate(syntax.file().start()),
                boundary.provided(),
                List.copyOf(globals),
                calls.calleesFirst(),
                entry,
                calls.derivative()));
    }

    private void checkInputReferences(Ports ports) {
        List<String> inputs = new ArrayList<>();
        for (Ports.Input input : ports.inputs()) {
            inputs.add(input.name());
        }
        for (Ports.Parameter parameter : ports.parameters()) {
            InputReferences.check(parameter.annotations(), inputs, context.diagnostics());
        }
        for (Ports.Output output : ports.outputs()) {
            InputReferences.check(output.annotations(), inputs, context.diagnostics());
        }
    }

    private void declare(Declaration declaration) {
        if (declaration instanceof Declaration.Function function) {
            functions.check(function);
        } else if (declaration instanceof Declaration.Variables group) {
            Set<Qualifier.Kind> kinds = Qualifiers.check(group.qualifiers(), Qualifiers.Position.GLOBAL, context);
            InterfaceChecker.Side side = InterfaceChecker.Side.of(kinds);
            if (side != null) {
                boundary.declare(group, side);
            } else {
                boolean isConst = kinds.contains(Qualifier.Kind.CONST);
                globals.addAll(
                        new VariableChecker(context, expressions).declare(group, Variable.Storage.GLOBAL, isConst));
            }
        } else if (declaration instanceof Declaration.InterfaceBlock block) {
            boundary.declare(block);
        } else if (declaration instanceof Declaration.Qualification qualification) {
            for (Identifier name : qualification.names()) {
                expressions.check(new Expression.Name(name.text(), name.span()));
            }
            if (Qualifiers.layout(qualification.qualifiers(), "local_size_x") != null) {
                context.report(CheckCode.UNSUPPORTED_FEATURE
                        .at(declaration.span(), "this is a compute shader, and a node is a fragment shader")
                        .withHelp("write the node for one pixel; `--target compute` makes a compute shader of it"));
            }
        }
    }

    private @Nullable Routine entry() {
        Routine main = null;
        Routine mainImage = null;
        Routine misshapen = null;
        for (Routine routine : functions.defined().values()) {
            if (isMain(routine.signature())) {
                main = routine;
            } else if (isMainImage(routine.signature())) {
                mainImage = routine;
            } else if (routine.name().equals("main") || routine.name().equals("mainImage")) {
                misshapen = routine;
            }
        }
        if (main == null && mainImage == null) {
            reportMissingEntry(misshapen);
        }
        return main != null || mainImage == null ? main : bind(mainImage);
    }

    private static boolean isMain(Signature signature) {
        return signature.name().equals("main")
                && signature.parameters().isEmpty()
                && signature.result().equals(Types.VOID);
    }

    private static boolean isMainImage(Signature signature) {
        return signature.name().equals("mainImage")
                && signature.result().equals(Types.VOID)
                && signature.parameters().equals(List.of(Basic.VEC4, Basic.VEC2))
                && signature.directions().get(0).writes();
    }

    private Routine bind(Routine mainImage) {
        boundary.ports().addImageOutput(mainImage.parameters().get(0));
        Variable pixel = mainImage.parameters().get(1);
        Expr place = boundary.fragCoord(pixel.span()).children().get(0);
        Stmt.Block body = new Stmt.Block(
                List.of(new Stmt.Declare(pixel, place, pixel.span()), mainImage.body()),
                mainImage.body().span());
        return new Routine(new Signature("main", Types.VOID, List.of(), List.of()), List.of(), body, mainImage.span());
    }

    private void reportMissingEntry(@Nullable Routine misshapen) {
        String main = "`void main()`";
        String mainImage = "`void mainImage(out vec4 fragColor, in vec2 fragCoord)`";
        if (misshapen == null) {
            List<String> names = context.scopes().names(Symbol.OverloadSet.class);
            Optional<String> near = Spelling.nearest("main", names).or(() -> Spelling.nearest("mainImage", names));
            Symbol symbol = near.map(context.scopes()::declared).orElse(null);
            context.report(CheckCode.MISSING_MAIN
                    .at(symbol == null ? syntax.file().start() : symbol.span(), "the node has no `main` function")
                    .withHelp("define " + main + " or, as on Shadertoy, " + mainImage));
        } else if (!misshapen.signature().parameters().contains(Types.INVALID)
                && !Types.isInvalid(misshapen.signature().result())) {
            context.report(CheckCode.MISSING_MAIN
                    .at(misshapen.span(), "`" + misshapen.signature() + "` cannot be the node's entry")
                    .withHelp("declare it as " + (misshapen.name().equals("main") ? main : mainImage)));
        }
    }
}
