package dev.texloom.compiler.lower;

import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.ir.Origin;

/** The source text that an instruction came from. */
public record Site(Span span) implements Origin.Site {
    @Override
    public String toString() {
        return span.toString();
    }
}
