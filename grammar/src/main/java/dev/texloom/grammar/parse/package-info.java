/** Text enters; a syntax tree leaves, or else errors. Nothing of ANTLR is seen outside this package. */
package dev.texloom.grammar.parse;
