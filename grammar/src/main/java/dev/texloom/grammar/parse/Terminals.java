package dev.texloom.grammar.parse;

import dev.texloom.grammar.antlr.TexloomParser;
import dev.texloom.grammar.lex.Token;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Identifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Tokens together with the terminal of the grammar that each counts as. The last is the end. */
final class Terminals {
    private static final Map<String, Integer> LITERALS = literals();

    private final List<Token> tokens;
    private final int[] types;

    /** At first every word is an identifier. */
    Terminals(List<Token> tokens) {
        this.tokens = tokens;
        this.types = new int[tokens.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = typeOf(tokens.get(i));
        }
    }

    private static Map<String, Integer> literals() {
        Map<String, Integer> literals = new HashMap<>();
        for (int type = 1; type <= TexloomParser.VOCABULARY.getMaxTokenType(); type++) {
            String quoted = TexloomParser.VOCABULARY.getLiteralName(type);
            if (quoted != null) {
                literals.put(quoted.substring(1, quoted.length() - 1), type);
            }
        }
        return Collections.unmodifiableMap(literals);
    }

    private static int typeOf(Token token) {
        return switch (token.kind()) {
            case WORD -> TexloomParser.IDENTIFIER;
            case NUMBER -> TexloomParser.NUMBER;
            case STRING -> TexloomParser.STRING;
            case HEX_COLOR -> TexloomParser.HEX_COLOR;
            case PUNCTUATOR, INVALID -> literal(token.text());
            case END -> TexloomParser.EOF;
        };
    }

    /** The terminal that the grammar spells {@code 'text'}. */
    static int literal(String text) {
        return LITERALS.getOrDefault(text, TexloomParser.INVALID);
    }

    int size() {
        return types.length;
    }

    /** The token at {@code index}; before the first and after the last, the end. */
    Token token(int index) {
        return tokens.get(index < 0 || index >= types.length ? types.length - 1 : index);
    }

    int type(int index) {
        return index < 0 || index >= types.length ? TexloomParser.EOF : types[index];
    }

    void setType(int index, int type) {
        types[index] = type;
    }

    void makeKeyword(int index) {
        types[index] = literal(tokens.get(index).text());
    }

    boolean isKeyword(int index) {
        return token(index).isWord() && types[index] == literal(token(index).text());
    }

    Token first(ParserRuleContext context) {
        return tokens.get(context.start.getTokenIndex());
    }

    Token token(TerminalNode terminal) {
        return tokens.get(terminal.getSymbol().getTokenIndex());
    }

    Identifier identifier(TerminalNode terminal) {
        Token token = token(terminal);
        return new Identifier(token.text(), token.span());
    }

    /** The span of a rule that matched at least one token. */
    Span span(ParserRuleContext context) {
        Span first = first(context).span();
        return context.start == context.stop
                ? first
                : first.to(tokens.get(context.stop.getTokenIndex()).span());
    }

    TokenStream stream() {
        List<CommonToken> symbols = new ArrayList<>(types.length);
        for (int type : types) {
            symbols.add(new CommonToken(type));
        }
        return new CommonTokenStream(new ListTokenSource(symbols));
    }
}
