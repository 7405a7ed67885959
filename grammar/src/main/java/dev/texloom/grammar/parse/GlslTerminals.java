package dev.texloom.grammar.parse;

import dev.texloom.grammar.antlr.TexloomParser;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.lex.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides what the words of a node are, from their neighbours alone.
 *
 * <p>A word that some version of GLSL leaves free ({@code sample}, {@code buffer}, {@code flat}) is a qualifier only
 * where no name could stand. A name is a type's if it begins a declaration, which saves the parser from looking past
 * {@code a[i]} to tell {@code a[i] = b} from {@code a[i] b}.
 */
final class GlslTerminals {
    private static final Set<String> QUALIFIERS = Set.of("const", "in", "out", "inout", "uniform");
    private static final Set<String> OTHER_KEYWORDS = Set.of(
            "struct",
            "if",
            "else",
            "switch",
            "case",
            "default",
            "for",
            "while",
            "do",
            "break",
            "continue",
            "return",
            "discard",
            "true",
            "false");
    private static final Set<String> SOFT_QUALIFIERS = Set.of(
            "varying",
            "attribute",
            "buffer",
            "shared",
            "centroid",
            "sample",
            "patch",
            "flat",
            "smooth",
            "noperspective",
            "invariant",
            "precise",
            "lowp",
            "mediump",
            "highp",
            "coherent",
            "volatile",
            "restrict",
            "readonly",
            "writeonly",
            "layout",
            "subroutine",
            "precision");

    private final Terminals terminals;
    private final int[] closers;
    private final Set<String> structs = new HashSet<>();

    /** The index of the last token of the latest qualifier, and of the parenthesis that ends a parameter list. */
    private int qualifierEnd = -2;

    private int parametersEnd = -1;
    private boolean inCaseLabel;

    private GlslTerminals(List<Token> tokens) {
        this.terminals = new Terminals(tokens);
        this.closers = Brackets.match(tokens, true);
    }

    static Terminals classify(List<Token> tokens) {
        GlslTerminals words = new GlslTerminals(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).isWord()) {
                words.classifyWord(i, tokens.get(i).text());
            } else if (tokens.get(i).is(";") || tokens.get(i).is("?")) {
                words.inCaseLabel = false;
            }
        }
        return words.terminals;
    }

    /** The words that a misspelt first word of a statement or declaration may have been. */
    static List<String> keywords() {
        List<String> keywords = new ArrayList<>(QUALIFIERS);
        keywords.addAll(OTHER_KEYWORDS);
        keywords.addAll(SOFT_QUALIFIERS);
        return keywords;
    }

    private void classifyWord(int at, String word) {
        if (OTHER_KEYWORDS.contains(word)) {
            terminals.makeKeyword(at);
            inCaseLabel |= word.equals("case") || word.equals("default");
        } else if (QUALIFIERS.contains(word) || (SOFT_QUALIFIERS.contains(word) && actsAsQualifier(at, word))) {
            terminals.makeKeyword(at);
            qualifierEnd = takesArguments(at, word) ? closers[at + 1] : at;
        } else if (terminals.token(at - 1).is("struct")) {
            structs.add(word);
        } else if (isTypeName(at)) {
            terminals.setType(at, TexloomParser.TYPE_NAME);
            int name = afterDimensions(at);
            if (terminals.token(name + 1).is("(")) {
                parametersEnd = Math.max(parametersEnd, closers[name + 1]);
            }
        }
    }

    private boolean takesArguments(int at, String word) {
        return (word.equals("layout") || word.equals("subroutine"))
                && terminals.token(at + 1).is("(");
    }

    private boolean actsAsQualifier(int at, String word) {
        int next = takesArguments(at, word) ? closers[at + 1] + 1 : at + 1;
        return terminals.token(next).isWord() && !structs.contains(word) && mayBeginDeclaration(at);
    }

    private boolean isTypeName(int at) {
        Token next = terminals.token(at + 1);
        if (qualifierEnd == at - 1) {
            Token qualifier = terminals.token(at - 1);
            boolean requalifies =
                    (qualifier.is("invariant") || qualifier.is("precise")) && (next.is(",") || next.is(";"));
            return !next.is("{") && !requalifies;
        }
        if (!mayBeginDeclaration(at)) {
            return false;
        }
        return at < parametersEnd
                || next.kind() == Token.Kind.NUMBER
                || terminals.token(afterDimensions(at)).isWord();
    }

    private boolean mayBeginDeclaration(int at) {
        if (at == 0 || qualifierEnd == at - 1) {
            return true;
        }
        return switch (terminals.token(at - 1).text()) {
            case ";", "{", "}", ")", "else", "do" -> true;
            case ":" -> inCaseLabel;
            case "," -> at < parametersEnd && !isInDimension(at);
            case "(" ->
                closers[at - 1] == parametersEnd
                        || terminals.token(at - 2).is("for")
                        || terminals.token(at - 2).is("while");
            default -> false;
        };
    }

    /** Whether a word in a parameter list is part of a size, as {@code b} is in {@code float x[max(a, b)]}. */
    private boolean isInDimension(int at) {
        for (int i = at; i < parametersEnd && i < at + Limit.NESTING.value(); i++) {
            if (terminals.token(i).is("[") || terminals.token(i).is("]")) {
                return terminals.token(i).is("]");
            }
        }
        return false;
    }

    private int afterDimensions(int name) {
        int at = name + 1;
        while (terminals.token(at).is("[")) {
            at = closers[at] + 1;
        }
        return at;
    }
}
