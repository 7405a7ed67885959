package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node without errors.
 *
 * @param annotations those of the file as a whole
 * @param ports with at least one output; the first is the default
 * @param coordinate the author's own variable, or else one with no place in the text
 * @param provided the value of each {@linkplain Variable.Storage#PROVIDED provided} variable
 * @param globals the plain and {@code const} global variables, in order
 * @param routines every function with a body, each after those that it calls
 * @param entry what one run of the node does after the globals are set: {@code main}, or the body of {@code mainImage}
 *     with its parameters bound. It has no parameters
 * @param derivative the first {@code dFdx}, {@code dFdy} or {@code fwidth} that the entry can reach
 */
public record TypedNode(
        Annotations annotations,
        Ports ports,
        Variable coordinate,
        Map<Variable, Expr> provided,
        List<Stmt.Declare> globals,
        List<Routine> routines,
        Routine entry,
        @Nullable Span derivative) {}
