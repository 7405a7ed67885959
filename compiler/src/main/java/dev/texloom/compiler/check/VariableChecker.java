package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Stmt;
import dev.texloom.compiler.typed.Types;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.Qualifier;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks declarations of plain and {@code const} variables, local or global. */
final class VariableChecker {
    /** A declarator's complete type, and its initializer in that type. */
    record Initialized(Type type, @Nullable Expr value) {}

    private final CheckContext context;
    private final ExpressionChecker expressions;

    VariableChecker(CheckContext context, ExpressionChecker expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    List<Stmt.Declare> locals(Declaration.Variables syntax) {
        Set<Qualifier.Kind> kinds = Qualifiers.check(syntax.qualifiers(), Qualifiers.Position.LOCAL, context);
        return declare(syntax, Variable.Storage.LOCAL, kinds.contains(Qualifier.Kind.CONST));
    }

    List<Stmt.Declare> declare(Declaration.Variables syntax, Variable.Storage storage, boolean isConst) {
        Type shared = expressions.types().resolve(syntax.type());
        List<Stmt.Declare> declarations = new ArrayList<>();
        for (Declaration.Declarator declarator : syntax.declarators()) {
            Identifier name = declarator.name();
            Initialized initialized = initialize(declarator, shared);
            Type type = initialized.type();
            Expr value = initialized.value();
            if (Types.isOpaque(type)) {
                context.report(CheckCode.BAD_DECLARATION
                        .at(name.span(), "a sampler must be a uniform or a function's parameter")
                        .withHelp("declare `uniform sampler2D " + name.text() + ";` outside any function"));
            } else if (isConst && declarator.initializer() == null) {
                context.report(CheckCode.BAD_DECLARATION
                        .at(name.span(), "the `const` `" + name.text() + "` has no value")
                        .withHelp("give it one with `=`"));
            }
            Constant constant = null;
            if (isConst && value != null) {
                constant = storage == Variable.Storage.LOCAL
                        ? ConstantEvaluator.force(value)
                        : expressions.constant(value, "the value of a global `const`");
            }
            // A constant with a faulty value would set off an error at each array that it sizes.
            boolean faulty = isConst
                    && constant == null
                    && (storage != Variable.Storage.LOCAL || value == null || Types.isInvalid(value.type()));
            Variable variable =
                    new Variable(name.text(), faulty ? Types.INVALID : type, storage, !isConst, constant, name.span());
            context.scopes().declare(name, new Symbol.Value(variable));
            declarations.add(new Stmt.Declare(variable, value, declarator.span()));
        }
        return declarations;
    }

    Initialized initialize(Declaration.Declarator declarator, Type shared) {
        TypeResolver types = expressions.types();
        Type type = types.arrayOf(shared, declarator.dimensions());
        Expr value = null;
        if (declarator.initializer() != null && !type.equals(Types.VOID)) {
            value = expressions.initializer(declarator.initializer(), type);
            type = TypeResolver.isUnsized(type) ? value.type() : type;
        } else if (type instanceof Type.Array array && array.length() == 0) {
            type = new Type.Array(
                    array.element(), context.lengths().of(declarator.name().span(), array.element()));
        }
        Identifier name = declarator.name();
        return new Initialized(types.requireComplete(type, "`" + name.text() + "`", name.span()), value);
    }
}
