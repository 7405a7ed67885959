/**
 * Text enters and tokens leave, for both languages. Any text has tokens: what is no part of a language becomes an
 * invalid token, which is an error only if it reaches the parser.
 */
package dev.texloom.grammar.lex;
