package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written, with the dimensions that follow it: {@code float[3]}. */
public sealed interface TypeSyntax {
    List<Dimension> dimensions();

    Span span();

    /** A built-in type, {@code void}, a struct, or a type that is not supported, such as {@code dvec3}. */
    record Named(Identifier name, List<Dimension> dimensions, Span span) implements TypeSyntax {}

    /** A struct defined in place. No member has an initializer. */
    record Struct(@Nullable Identifier name, List<Declaration.Variables> members, List<Dimension> dimensions, Span span)
            implements TypeSyntax {}
}
