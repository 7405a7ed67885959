package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;

/** A word and its place. */
public record Identifier(String text, Span span) {}
