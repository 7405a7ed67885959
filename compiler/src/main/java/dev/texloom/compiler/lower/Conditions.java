package dev.texloom.compiler.lower;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the typed conditions that lowering adds to the author's. */
final class Conditions {
    private Conditions() {}

    static Expr not(Expr condition) {
        Constant known = condition.constant();
        if (known != null) {
            return new Expr.Literal(Constant.ofBool(known.isZero()), condition.span());
        }
        return condition instanceof Expr.Operation operation && operation.op() == Op.NOT
                ? operation.operands().get(0)
                : new Expr.Operation(Op.NOT, List.of(condition), Basic.BOOL, condition.span());
    }

    static Expr or(@Nullable Expr first, Expr second) {
        return first == null ? second : new Expr.Operation(Op.OR, List.of(first, second), Basic.BOOL, second.span());
    }

    static Expr use(Variable variable) {
        return new Expr.Use(variable, variable.span());
    }

    /** Whether a jump to one of the labels is under way. */
    static Expr jumped(Collection<Label> labels) {
        Expr any = null;
        for (Label label : labels) {
            any = or(any, use(label.flag()));
        }
        return Objects.requireNonNull(any);
    }

    static Expr isOneOf(Variable selector, List<Constant> values) {
        Span span = selector.span();
        Expr any = null;
        for (Constant value : values) {
            any = or(
                    any,
                    new Expr.Operation(
                            Op.EQUAL, List.of(use(selector), new Expr.Literal(value, span)), Basic.BOOL, span));
        }
        return any == null ? new Expr.Literal(Constant.FALSE, span) : any;
    }
}
