package dev.texloom.grammar.source;

import org.jspecify.annotations.Nullable;

/**
 * The characters from {@code start} up to {@code end} of a file. What a macro's body produced has the span of the
 * macro's use, where the reader can see it, and an {@code expansion} that leads on to the body.
 */
public record Span(
        SourceFile file, int start, int end, @Nullable Expansion expansion) {
    /** The macro that produced some tokens, and where they stand in its definition. */
    public record Expansion(String macro, Span definition) {}

    public Span(SourceFile file, int start, int end) {
        this(file, start, end, null);
    }

    /** The least span that holds this and {@code last}; this alone if they lie in different files. */
    public Span to(Span last) {
        if (last.file != file) {
            return this;
        }
        Expansion joined = null;
        if (expansion != null && last.expansion != null && start == last.start) {
            joined = expansion.macro.equals(last.expansion.macro)
                    ? new Expansion(expansion.macro, expansion.definition.to(last.expansion.definition))
                    : expansion;
        }
        return new Span(file, Math.min(start, last.start), Math.max(end, last.end), joined);
    }

    /** The empty span just after this one, where something is missing. */
    public Span after() {
        return new Span(file, end, end, expansion);
    }

    public String text() {
        return file.text().substring(start, end);
    }

    public int line() {
        return file.line(start);
    }

    public int column() {
        return file.column(start);
    }

    /** {@code file:line:column}. */
    @Override
    public String toString() {
        return file.name() + ":" + line() + ":" + column();
    }
}
