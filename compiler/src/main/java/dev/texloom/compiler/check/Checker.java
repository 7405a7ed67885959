package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Annotations;
import dev.texloom.compiler.typed.Formula;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.TypedNode;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.NodeSyntax;
import dev.texloom.grammar.tree.TypeSyntax;
import dev.texloom.optimizer.type.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checker's entry points. Each returns a result exactly when it reported no error. All are thread-safe. */
public final class Checker {
    private Checker() {}

    public static Optional<TypedNode> checkNode(NodeSyntax syntax, Diagnostics diagnostics) {
        ImpliedLengths lengths = new ImpliedLengths();
        Optional<TypedNode> node = new NodeChecker(syntax, lengths, diagnostics).check();
        return node.isPresent() && lengths.settle(node.get())
                ? new NodeChecker(syntax, lengths, diagnostics).check()
                : node;
    }

    /**
     * Checks an expression that holds no calls of nodes. Its type is neither a sampler nor {@code void}.
     *
     * @param expected the type to convert it to implicitly, or null for its own
     */
    public static Optional<Formula> checkExpression(
            Expression expression, @Nullable Type expected, FreeNames names, Diagnostics diagnostics) {
        return new FormulaChecker(names, diagnostics).check(expression, expected);
    }

    /** The type of a graph's {@code param} or {@code const}. The initializer gives the length of {@code float[]}. */
    public static Optional<Type> checkType(
            TypeSyntax type, @Nullable Expression initializer, FreeNames names, Diagnostics diagnostics) {
        return new FormulaChecker(names, diagnostics).type(type, initializer);
    }

    /** Reads the annotations that it knows. One that is malformed gets a warning and is left out. */
    public static Annotations annotations(Documentation documentation, Diagnostics diagnostics) {
        return AnnotationReader.read(documentation, diagnostics);
    }

    /** Whether a call of this name is a built-in function or a constructor. */
    public static boolean isBuiltIn(String name) {
        return TypeNames.find(name) != null || !BuiltIns.named(name).isEmpty();
    }

    /** The overloads of a built-in function; none for any other name. */
    public static List<Signature> overloads(String name) {
        return BuiltIns.named(name).stream()
                .map(BuiltIns.BuiltInOverload::signature)
                .toList();
    }

    /** The names of the built-in functions and constructors, for "did you mean". */
    public static List<String> builtInNames() {
        List<String> names = BuiltIns.names();
        names.addAll(TypeNames.all());
        return names;
    }
}
