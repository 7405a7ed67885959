package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression that stands alone, as in a graph.
 *
 * @param constant its value, if it is a constant expression
 * @param parameters the free names that are neither samplers nor constant, in the order of their first use
 * @param inputs the free names that are samplers, in the same order
 * @param derivative its first {@code dFdx}, {@code dFdy} or {@code fwidth}
 */
public record Formula(
        Expr value,
        @Nullable Constant constant,
        List<Variable> parameters,
        List<Variable> inputs,
        @Nullable Span derivative) {
    public Type type() {
        return value.type();
    }
}
