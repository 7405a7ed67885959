package dev.texloom.grammar.parse;

import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.source.IncludeResolver;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.GraphSyntax;
import dev.texloom.grammar.tree.NodeSyntax;
import java.util.Optional;

/** The parsers. Each returns a tree exactly when it reported no error. All are thread-safe. */
public final class Syntax {
    private Syntax() {}

    /** Preprocesses and parses a node. */
    public static Optional<NodeSyntax> parseNode(SourceFile file, IncludeResolver includes, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("the GLSL parser");
    }

    public static Optional<GraphSyntax> parseGraph(SourceFile file, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("the graph parser");
    }

    /** Parses a text that is one expression of the graph language, such as the value of {@code --set}. */
    public static Optional<Expression> parseExpression(SourceFile file, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("the graph parser");
    }
}
