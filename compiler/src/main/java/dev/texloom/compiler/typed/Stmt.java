package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.ir.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A typed statement. */
public sealed interface Stmt {
    Span span();

    /** The statements directly inside this one. */
    default List<Stmt> statements() {
        return List.of();
    }

    /** The expressions directly inside this one. */
    default List<Expr> expressions() {
        return List.of();
    }

    /** Visits this statement and then all within it. */
    default void walk(Consumer<Stmt> visitor) {
        visitor.accept(this);
        for (Stmt inner : statements()) {
            inner.walk(visitor);
        }
    }

    /** Visits every expression at any depth. */
    default void walkExpressions(Consumer<Expr> visitor) {
        for (Expr expression : expressions()) {
            expression.walk(visitor);
        }
        for (Stmt inner : statements()) {
            inner.walkExpressions(visitor);
        }
    }

    /** Statements in order. Names are resolved already, so it opens no scope. */
    record Block(List<Stmt> statements, Span span) implements Stmt {}

    /** A variable with no initializer starts at zero. */
    record Declare(Variable variable, @Nullable Expr initializer, Span span) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return initializer == null ? List.of() : List.of(initializer);
        }
    }

    record Evaluate(Expr expression, Span span) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return List.of(expression);
        }
    }

    /** Without an {@code else}, the second statement is an empty block. */
    record If(Expr condition, Stmt then, Stmt otherwise, Span span) implements Stmt {
        @Override
        public List<Stmt> statements() {
            return List.of(then, otherwise);
        }

        @Override
        public List<Expr> expressions() {
            return List.of(condition);
        }
    }

    record Switch(Expr selector, List<Case> cases, Span span) implements Stmt {
        @Override
        public List<Stmt> statements() {
            List<Stmt> bodies = new ArrayList<>();
            for (Case group : cases) {
                bodies.add(group.body());
            }
            return bodies;
        }

        @Override
        public List<Expr> expressions() {
            return List.of(selector);
        }
    }

    /** Labels that stand together, in the selector's type, and the statements up to the next label. */
    record Case(List<Constant> labels, boolean isDefault, Block body) {}

    /**
     * Any loop. The initializer of a {@code for} stands before it; a missing condition is a literal {@code true}.
     *
     * @param testsFirst false for {@code do ... while}
     */
    record Loop(
            boolean testsFirst,
            Expr condition,
            Stmt body,
            @Nullable Expr step,
            Span span) implements Stmt {
        @Override
        public List<Stmt> statements() {
            return List.of(body);
        }

        @Override
        public List<Expr> expressions() {
            return step == null ? List.of(condition) : List.of(condition, step);
        }
    }

    record Break(Span span) implements Stmt {}

    record Continue(Span span) implements Stmt {}

    record Return(@Nullable Expr value, Span span) implements Stmt {
        @Override
        public List<Expr> expressions() {
            return value == null ? List.of() : List.of(value);
        }
    }

    record Discard(Span span) implements Stmt {}
}
