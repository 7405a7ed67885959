package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A word before a type. The parser drops precision qualifiers, and itself refuses {@code buffer}, {@code shared},
 * {@code patch}, {@code subroutine} and the memory qualifiers. Whether the rest may stand where they do is unchecked.
 *
 * @param layout what stands between the parentheses of {@code layout(...)}; empty for other kinds
 */
public record Qualifier(Kind kind, List<LayoutItem> layout, Span span) {
    /** Each is spelt as its name in lower case. */
    public enum Kind {
        CONST,
        IN,
        OUT,
        INOUT,
        UNIFORM,
        VARYING,
        ATTRIBUTE,
        CENTROID,
        SAMPLE,
        FLAT,
        SMOOTH,
        NOPERSPECTIVE,
        INVARIANT,
        PRECISE,
        LAYOUT
    }

    /** {@code location = 0}, or {@code std140}. */
    public record LayoutItem(Identifier name, @Nullable Expression value) {}

    /** The first of {@code qualifiers} that is of the kind. */
    public static Optional<Qualifier> find(List<Qualifier> qualifiers, Kind kind) {
        for (Qualifier qualifier : qualifiers) {
            if (qualifier.kind == kind) {
                return Optional.of(qualifier);
            }
        }
        return Optional.empty();
    }
}
