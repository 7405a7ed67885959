package dev.texloom.editor.language;

import dev.texloom.editor.text.Lexeme;
import dev.texloom.editor.text.Lexemes;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The call whose parentheses a cursor stands between. It is found from tokens, since a call that is being typed seldom
 * parses.
 *
 * @param position the number of the argument at the cursor
 * @param argument that argument's name, or empty if it has none yet
 * @param given the names of the arguments before and after the cursor
 */
record CallAtCursor(String callee, int position, String argument, Set<String> given) {
    static Optional<CallAtCursor> around(Lexemes lexemes, int offset) {
        int cursor = lexemes.indexFrom(offset);
        int open = cursor - 1;
        while (open >= 0 && !lexemes.token(open).is(";")) {
            Lexeme token = lexemes.token(open);
            if (token.is("(") && lexemes.token(open - 1).isWord()) {
                return Optional.of(opening(lexemes, open, cursor));
            }
            open = (token.nesting() < 0 ? lexemes.partner(open) : open) - 1;
        }
        return Optional.empty();
    }

    private static CallAtCursor opening(Lexemes lexemes, int open, int cursor) {
        int position = 0;
        String argument = "";
        Set<String> given = new HashSet<>();
        for (int at = open + 1; at < lexemes.tokens().size(); at++) {
            Lexeme token = lexemes.token(at);
            boolean begins = at == open + 1 || lexemes.token(at - 1).is(",");
            if (token.nesting() < 0 || token.is(";")) {
                break;
            } else if (token.nesting() > 0) {
                at = lexemes.partner(at);
            } else if (token.is(",") && at < cursor) {
                position++;
                argument = "";
            } else if (begins && lexemes.token(at + 1).is(":")) {
                given.add(token.text());
                argument = at < cursor ? token.text() : argument;
            }
        }
        return new CallAtCursor(lexemes.token(open - 1).text(), position, argument, given);
    }
}
