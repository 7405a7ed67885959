package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import org.jspecify.annotations.Nullable;

/** {@code [size]}, or {@code []}. In a list of them the outermost comes first. */
public record Dimension(@Nullable Expression size, Span span) {}
