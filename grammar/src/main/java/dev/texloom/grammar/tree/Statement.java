package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function. An empty statement is an empty block. */
public sealed interface Statement {
    Span span();

    record Block(List<Statement> statements, Span span) implements Statement {}

    /** Variables, a struct, a qualification or a prototype; never a function with a body. */
    record Declare(Declaration declaration) implements Statement {
        @Override
        public Span span() {
            return declaration.span();
        }
    }

    record Evaluate(Expression expression, Span span) implements Statement {}

    record If(
            Expression condition, Statement then, @Nullable Statement otherwise, Span span) implements Statement {}

    /** The labels stand among the statements of the body, as in the text. */
    record Switch(Expression selector, List<Statement> body, Span span) implements Statement {}

    /** {@code case value:} or, with no value, {@code default:}. The parser allows it only directly in a switch. */
    record Case(@Nullable Expression value, Span span) implements Statement {}

    record For(
            @Nullable Statement initializer,
            @Nullable Condition condition,
            @Nullable Expression step,
            Statement body,
            Span span)
            implements Statement {}

    record While(Condition condition, Statement body, Span span) implements Statement {}

    record DoWhile(Statement body, Expression condition, Span span) implements Statement {}

    record Break(Span span) implements Statement {}

    record Continue(Span span) implements Statement {}

    record Return(@Nullable Expression value, Span span) implements Statement {}

    record Discard(Span span) implements Statement {}

    /**
     * The test of a loop. In {@code while (bool more = next())} it is the name {@code more}, and the declaration runs
     * before each test.
     */
    record Condition(Declaration.@Nullable Variables declaration, Expression test) {}
}
