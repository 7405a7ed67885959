package dev.texloom.grammar.preprocess;

import dev.texloom.grammar.lex.Token;

/** Gives tokens one by one, then the end for ever. */
interface TokenSource {
    Token next();
}
