/**
 * Text and places in it. Bytes enter in whatever encoding an editor left them; what leaves is a {@link
 * dev.texloom.grammar.source.SourceFile} whose lines end in {@code \n} alone, so that no later stage can tell how a
 * file was saved.
 */
package dev.texloom.grammar.source;
