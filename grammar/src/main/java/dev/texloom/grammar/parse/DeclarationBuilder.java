package dev.texloom.grammar.parse;

import dev.texloom.grammar.antlr.TexloomParser.BlockContext;
import dev.texloom.grammar.antlr.TexloomParser.ConditionContext;
import dev.texloom.grammar.antlr.TexloomParser.DeclarationContext;
import dev.texloom.grammar.antlr.TexloomParser.DeclaratorContext;
import dev.texloom.grammar.antlr.TexloomParser.DeclaratorTailContext;
import dev.texloom.grammar.antlr.TexloomParser.FunctionContext;
import dev.texloom.grammar.antlr.TexloomParser.LayoutItemContext;
import dev.texloom.grammar.antlr.TexloomParser.MembersContext;
import dev.texloom.grammar.antlr.TexloomParser.NamedContext;
import dev.texloom.grammar.antlr.TexloomParser.NodeContext;
import dev.texloom.grammar.antlr.TexloomParser.ParameterContext;
import dev.texloom.grammar.antlr.TexloomParser.QualifierContext;
import dev.texloom.grammar.antlr.TexloomParser.SimpleContext;
import dev.texloom.grammar.antlr.TexloomParser.TypeContext;
import dev.texloom.grammar.antlr.TexloomParser.TypedContext;
import dev.texloom.grammar.diagnostic.SyntaxCode;
import dev.texloom.grammar.lex.Comments;
import dev.texloom.grammar.lex.Errors;
import dev.texloom.grammar.lex.Token;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Declaration.Declarator;
import dev.texloom.grammar.tree.Declaration.Variables;
import dev.texloom.grammar.tree.Dimension;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.Qualifier;
import dev.texloom.grammar.tree.Statement;
import dev.texloom.grammar.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Makes the declarations of a node from its parse tree. */
final class DeclarationBuilder {
    private final Terminals terminals;
    private final Comments comments;
    private final Errors errors;
    private final ExpressionBuilder expressions;

    DeclarationBuilder(Terminals terminals, Comments comments, Errors errors) {
        this.terminals = terminals;
        this.comments = comments;
        this.errors = errors;
        this.expressions = new ExpressionBuilder(terminals, false, errors);
    }

    List<Declaration> node(NodeContext context) {
        List<Declaration> declarations = new ArrayList<>();
        for (DeclarationContext child : context.declaration()) {
            Declaration declaration = declaration(child);
            if (declaration != null) {
                declarations.add(declaration);
            }
        }
        return List.copyOf(declarations);
    }

    /** Null for a {@code precision} statement, which means nothing on a desktop. */
    @Nullable
    Declaration declaration(DeclarationContext context) {
        if (context.TYPE_NAME() != null) {
            return null;
        }
        Span span = terminals.span(context);
        List<Qualifier> qualifiers = qualifiers(context.qualifier());
        TypedContext typed = context.typed();
        if (typed == null) {
            return untyped(qualifiers, context.named(), span);
        }
        Documentation documentation = comments.of(span);
        TypeSyntax type = type(typed.type());
        if (typed.function() != null) {
            Identifier name = terminals.identifier(typed.IDENTIFIER());
            List<Declaration.Parameter> parameters = parameters(typed.function());
            return new Declaration.Function(
                    documentation, qualifiers, type, name, parameters, body(context, name), span);
        }
        List<Declarator> declarators = new ArrayList<>();
        if (typed.IDENTIFIER() != null) {
            declarators.add(declarator(typed.IDENTIFIER(), typed.declaratorTail()));
        }
        for (DeclaratorContext declarator : typed.declarator()) {
            declarators.add(declarator(declarator.IDENTIFIER(), declarator.declaratorTail()));
        }
        return new Variables(documentation, qualifiers, type, List.copyOf(declarators), span);
    }

    /** The variable that a loop's condition declares. */
    Variables variable(ConditionContext context) {
        Identifier name = terminals.identifier(context.IDENTIFIER());
        Span span = terminals.span(context);
        Declarator declarator = new Declarator(name, List.of(), expressions.initializer(context.initializer()), span);
        return new Variables(
                Documentation.NONE, qualifiers(context.qualifier()), type(context.type()), List.of(declarator), span);
    }

    private Declaration untyped(List<Qualifier> qualifiers, @Nullable NamedContext context, Span span) {
        List<Identifier> names = new ArrayList<>();
        if (context != null) {
            for (TerminalNode name : context.IDENTIFIER()) {
                names.add(terminals.identifier(name));
            }
            if (context.members() != null) {
                DeclaratorContext written = context.declarator();
                Declarator instance =
                        written == null ? null : declarator(written.IDENTIFIER(), written.declaratorTail());
                return new Declaration.InterfaceBlock(
                        qualifiers, names.get(0), members(context.members()), instance, span);
            }
        }
        return new Declaration.Qualification(qualifiers, List.copyOf(names), span);
    }

    private Statement.@Nullable Block body(DeclarationContext function, Identifier name) {
        BlockContext block = function.typed().function().block();
        if (block == null) {
            return null;
        }
        if (function.getParent() instanceof SimpleContext) {
            errors.report(SyntaxCode.MISPLACED_SYNTAX
                    .at(name.span(), "a function cannot be defined inside another")
                    .withHelp("move `" + name.text() + "` out, before the function that calls it"));
        }
        return new StatementBuilder(terminals, this, expressions, errors).block(block);
    }

    private List<Declaration.Parameter> parameters(FunctionContext context) {
        List<Declaration.Parameter> parameters = new ArrayList<>();
        for (ParameterContext parameter : context.parameter()) {
            parameters.add(new Declaration.Parameter(
                    qualifiers(parameter.qualifier()),
                    type(parameter.type()),
                    parameter.IDENTIFIER() == null ? null : terminals.identifier(parameter.IDENTIFIER()),
                    expressions.dimensions(parameter.dimension()),
                    terminals.span(parameter)));
        }
        ParameterContext only = parameters.size() == 1 ? context.parameter(0) : null;
        boolean saysVoid =
                only != null && only.start == only.stop && terminals.first(only).is("void");
        return saysVoid ? List.of() : List.copyOf(parameters);
    }

    private Declarator declarator(TerminalNode word, DeclaratorTailContext tail) {
        Identifier name = terminals.identifier(word);
        return new Declarator(
                name,
                expressions.dimensions(tail.dimension()),
                tail.initializer() == null ? null : expressions.initializer(tail.initializer()),
                tail.getChildCount() == 0 ? name.span() : name.span().to(terminals.span(tail)));
    }

    private TypeSyntax type(TypeContext context) {
        List<Dimension> dimensions = expressions.dimensions(context.dimension());
        Span span = terminals.span(context);
        if (context.TYPE_NAME() != null) {
            return new TypeSyntax.Named(terminals.identifier(context.TYPE_NAME()), dimensions, span);
        }
        Identifier name = context.IDENTIFIER() == null ? null : terminals.identifier(context.IDENTIFIER());
        return new TypeSyntax.Struct(name, members(context.members()), dimensions, span);
    }

    private List<Variables> members(MembersContext context) {
        if (context.declaration().isEmpty()) {
            errors.report(SyntaxCode.MISPLACED_SYNTAX.at(terminals.span(context), "expected at least one member"));
        }
        List<Variables> members = new ArrayList<>();
        for (DeclarationContext member : context.declaration()) {
            if (declaration(member) instanceof Variables variables
                    && !variables.declarators().isEmpty()) {
                members.add(variables);
                refuseInitializers(variables);
            } else {
                errors.report(SyntaxCode.MISPLACED_SYNTAX.at(
                        terminals.span(member), "a member must be a variable, with a type and a name"));
            }
        }
        return List.copyOf(members);
    }

    private void refuseInitializers(Variables member) {
        for (Declarator declarator : member.declarators()) {
            if (declarator.initializer() != null) {
                errors.report(SyntaxCode.MISPLACED_SYNTAX
                        .at(declarator.initializer().span(), "a member cannot have an initializer")
                        .withHelp("pass the value to the struct's constructor"));
            }
        }
    }

    private List<Qualifier> qualifiers(List<QualifierContext> contexts) {
        List<Qualifier> qualifiers = new ArrayList<>();
        boolean refused = false;
        for (QualifierContext context : contexts) {
            Token word = terminals.first(context);
            String feature = unsupportedFeature(word.text());
            if (feature != null) {
                if (!refused) {
                    errors.report(
                            SyntaxCode.UNSUPPORTED_SYNTAX
                                    .at(word.span(), feature + " are not supported")
                                    .withNote(
                                            "a node computes its outputs from its coordinate, its inputs and its parameters alone"));
                }
                refused = true;
            } else if (!word.is("lowp") && !word.is("mediump") && !word.is("highp")) {
                qualifiers.add(qualifier(word, context));
            }
        }
        return List.copyOf(qualifiers);
    }

    private static @Nullable String unsupportedFeature(String qualifier) {
        return switch (qualifier) {
            case "buffer" -> "buffers";
            case "shared" -> "shared variables";
            case "patch" -> "tessellation patches";
            case "subroutine" -> "subroutines";
            case "coherent", "volatile", "restrict", "readonly", "writeonly" ->
                "buffers, images and their memory qualifiers";
            default -> null;
        };
    }

    private Qualifier qualifier(Token word, QualifierContext context) {
        List<Qualifier.LayoutItem> layout = new ArrayList<>();
        for (LayoutItemContext item : context.layoutItem()) {
            Expression value = item.assignment() == null ? null : expressions.assignment(item.assignment());
            layout.add(new Qualifier.LayoutItem(terminals.identifier(item.IDENTIFIER()), value));
        }
        for (Qualifier.Kind kind : Qualifier.Kind.values()) {
            if (kind.name().equalsIgnoreCase(word.text())) {
                return new Qualifier(kind, List.copyOf(layout), terminals.span(context));
            }
        }
        throw new IllegalStateException("the grammar has a qualifier that the tree lacks: " + word.text());
    }
}
