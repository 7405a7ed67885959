package dev.texloom.grammar.parse;

import dev.texloom.grammar.antlr.TexloomParser.GraphContext;
import dev.texloom.grammar.antlr.TexloomParser.LoneExpressionContext;
import dev.texloom.grammar.antlr.TexloomParser.NodeContext;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.lex.Abandon;
import dev.texloom.grammar.lex.Comments;
import dev.texloom.grammar.lex.Errors;
import dev.texloom.grammar.lex.Lexer;
import dev.texloom.grammar.preprocess.Preprocessor;
import dev.texloom.grammar.source.IncludeResolver;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.GraphStatement;
import dev.texloom.grammar.tree.GraphSyntax;
import dev.texloom.grammar.tree.NodeSyntax;
import java.util.List;
import java.util.Optional;

/**
 * The parsers. Each returns a tree exactly when it reported no error. All are thread-safe. Text that comes near the
 * limits needs a stack of {@link Limit#STACK_BYTES}, as its tree does.
 */
public final class Syntax {
    private Syntax() {}

    /** Preprocesses and parses a node. */
    public static Optional<NodeSyntax> parseNode(SourceFile file, IncludeResolver includes, Diagnostics diagnostics) {
        Errors errors = new Errors(diagnostics);
        try {
            Comments comments = new Comments(file);
            Preprocessor.Result text = Preprocessor.run(file, includes, comments, errors);
            if (errors.any()) {
                return Optional.empty();
            }
            Terminals terminals = GlslTerminals.classify(text.tokens());
            if (!(Recognizer.parse(terminals, Recognizer.Goal.NODE, errors) instanceof NodeContext tree)) {
                return Optional.empty();
            }
            Documentation documentation = comments.ofFile(terminals.token(0));
            List<Declaration> declarations = new DeclarationBuilder(terminals, comments, errors).node(tree);
            NodeSyntax node = new NodeSyntax(
                    file,
                    documentation,
                    text.version(),
                    declarations,
                    text.includes(),
                    comments.suppressions(),
                    comments.stray());
            return errors.any() ? Optional.empty() : Optional.of(node);
        } catch (Abandon abandon) {
            diagnostics.report(abandon.diagnostic());
            return Optional.empty();
        }
    }

    public static Optional<GraphSyntax> parseGraph(SourceFile file, Diagnostics diagnostics) {
        Errors errors = new Errors(diagnostics);
        try {
            Comments comments = new Comments(file);
            Terminals terminals = GraphTerminals.classify(Lexer.graphTokens(file, comments));
            if (!(Recognizer.parse(terminals, Recognizer.Goal.GRAPH, errors) instanceof GraphContext tree)) {
                return Optional.empty();
            }
            Documentation documentation = comments.ofFile(terminals.token(0));
            List<GraphStatement> statements = new GraphBuilder(terminals, comments, errors).graph(tree);
            GraphSyntax graph =
                    new GraphSyntax(file, documentation, statements, comments.suppressions(), comments.stray());
            return errors.any() ? Optional.empty() : Optional.of(graph);
        } catch (Abandon abandon) {
            diagnostics.report(abandon.diagnostic());
            return Optional.empty();
        }
    }

    /** Parses a text that is one expression of the graph language, such as the value of {@code --set}. */
    public static Optional<Expression> parseExpression(SourceFile file, Diagnostics diagnostics) {
        Errors errors = new Errors(diagnostics);
        try {
            Terminals terminals = GraphTerminals.classify(Lexer.graphTokens(file, new Comments(file)));
            if (!(Recognizer.parse(terminals, Recognizer.Goal.EXPRESSION, errors)
                    instanceof LoneExpressionContext tree)) {
                return Optional.empty();
            }
            Expression expression = new ExpressionBuilder(terminals, true, errors).initializer(tree.initializer());
            return errors.any() ? Optional.empty() : Optional.of(expression);
        } catch (Abandon abandon) {
            diagnostics.report(abandon.diagnostic());
            return Optional.empty();
        }
    }
}
