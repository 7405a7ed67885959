package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import java.util.List;

/**
 * A function that the author defined.
 *
 * @param span its name in the definition
 */
public record Routine(Signature signature, List<Variable> parameters, Stmt.Block body, Span span) {
    public Routine {
        parameters = List.copyOf(parameters);
    }

    public String name() {
        return signature.name();
    }
}
