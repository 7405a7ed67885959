package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import java.util.List;

/**
 * A comment {@code // lint: allow CODE, CODE}.
 *
 * @param line the line of the comment's file that it covers: its own if code precedes it, else the next with code
 */
public record Suppression(List<Identifier> codes, Span comment, int line) {}
