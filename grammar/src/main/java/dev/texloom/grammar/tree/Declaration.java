package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands at the top level of a node. {@code precision} statements and stray semicolons leave nothing. */
public sealed interface Declaration {
    Span span();

    /** {@code uniform float a = 1.0, b[2];}. A struct's definition alone has no declarators. */
    record Variables(
            Documentation documentation,
            List<Qualifier> qualifiers,
            TypeSyntax type,
            List<Declarator> declarators,
            Span span)
            implements Declaration {}

    /** One name of a declaration. Its dimensions are outside its type's: {@code float[2] a[3]} is three pairs. */
    record Declarator(
            Identifier name,
            List<Dimension> dimensions,
            @Nullable Expression initializer,
            Span span) {}

    /** A definition or, without a body, a prototype. {@code f(void)} has no parameters. */
    record Function(
            Documentation documentation,
            List<Qualifier> qualifiers,
            TypeSyntax returnType,
            Identifier name,
            List<Parameter> parameters,
            Statement.@Nullable Block body,
            Span span)
            implements Declaration {}

    record Parameter(
            List<Qualifier> qualifiers,
            TypeSyntax type,
            @Nullable Identifier name,
            List<Dimension> dimensions,
            Span span) {}

    /** {@code uniform Name { ... } instance;}, and the same with {@code in} or {@code out}. */
    record InterfaceBlock(
            List<Qualifier> qualifiers,
            Identifier name,
            List<Variables> members,
            @Nullable Declarator instance,
            Span span)
            implements Declaration {}

    /** {@code invariant a, b;} or, with no names, {@code layout(std140) uniform;}. */
    record Qualification(List<Qualifier> qualifiers, List<Identifier> names, Span span) implements Declaration {}
}
