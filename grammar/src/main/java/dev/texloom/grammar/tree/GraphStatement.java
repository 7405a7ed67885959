package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import org.jspecify.annotations.Nullable;

/** A statement of a graph. */
public sealed interface GraphStatement {
    Span span();

    /** What stands between two quotes, taken as it is: there are no escapes. The span includes the quotes. */
    record Text(String value, Span span) {}

    record Use(Text path, @Nullable Identifier alias, Span span) implements GraphStatement {}

    record Param(
            Documentation documentation,
            TypeSyntax type,
            Identifier name,
            @Nullable Expression value,
            Span span) implements GraphStatement {}

    record Const(Documentation documentation, TypeSyntax type, Identifier name, Expression value, Span span)
            implements GraphStatement {}

    record Input(
            Documentation documentation,
            Identifier name,
            @Nullable Text file,
            Span span) implements GraphStatement {}

    record Let(Documentation documentation, Identifier name, Expression value, Span span) implements GraphStatement {}

    record Output(Documentation documentation, Identifier name, Expression value, Span span)
            implements GraphStatement {}
}
