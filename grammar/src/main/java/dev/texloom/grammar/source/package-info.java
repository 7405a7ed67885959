/**
 * Text and places in it. Bytes enter in whatever encoding an editor left them; what leaves is a {@link
 * dev.texloom.grammar.source.SourceFile} whose lines end in {@code \n} alone, so that no later stage can tell how a
 * file was saved.
 *
 * <p>UTF-8, UTF-16 and UTF-32 are told by their byte-order mark, and UTF-16 without one by its zero bytes. Other text
 * is UTF-8 if it is valid as such, and otherwise Windows-1252. Lines may end in LF, CRLF or CR. No-break and other
 * Unicode spaces count as spaces, and zero-width spaces are dropped.
 */
package dev.texloom.grammar.source;
