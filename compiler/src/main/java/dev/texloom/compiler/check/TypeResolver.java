package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Types;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Dimension;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Identifier;
import dev.texloom.grammar.tree.TypeSyntax;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns written types into types. An array whose length is not known yet has the length zero. */
final class TypeResolver {
    private final CheckContext context;
    private final ExpressionChecker expressions;

    TypeResolver(CheckContext context, ExpressionChecker expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    /** Also declares the struct, if the type defines one. */
    Type resolve(TypeSyntax syntax) {
        Type element =
                syntax instanceof TypeSyntax.Named named ? named(named.name()) : define((TypeSyntax.Struct) syntax);
        return arrayOf(element, syntax.dimensions());
    }

    Type named(Identifier name) {
        Symbol symbol = context.scopes().declared(name.text());
        if (symbol instanceof Symbol.Struct struct) {
            return struct.type();
        }
        Type builtIn = TypeNames.find(name.text());
        if (builtIn != null) {
            return builtIn;
        }
        Optional<String> instead = TypeNames.unsupported(name.text());
        if (symbol != null) {
            context.rejectKind(name, symbol, "a type");
        } else if (instead.isPresent()) {
            context.report(CheckCode.UNSUPPORTED_FEATURE
                    .at(name.span(), "`" + name.text() + "` is not supported")
                    .withHelp(instead.get()));
        } else {
            context.reportUnknown(CheckCode.UNKNOWN_TYPE, "type", name, this::names);
        }
        return Types.INVALID;
    }

    List<String> names() {
        List<String> names = TypeNames.all();
        names.addAll(context.scopes().names(Symbol.Struct.class));
        return names;
    }

    Type arrayOf(Type element, List<Dimension> dimensions) {
        Type type = element;
        for (int i = dimensions.size() - 1; i >= 0; i--) {
            Dimension dimension = dimensions.get(i);
            long length = dimension.size() == null ? 0 : length(dimension.size());
            if (type.equals(Types.VOID)) {
                context.report(CheckCode.BAD_DECLARATION.at(dimension.span(), "there are no arrays of `void`"));
                return Types.INVALID;
            }
            type = length < 0 ? Types.INVALID : array(type, length, dimension.span());
        }
        return type;
    }

    /** An array type, if it is within the limit. */
    Type array(Type element, long length, Span span) {
        if (Types.isInvalid(element)) {
            return element;
        }
        long limit = Limit.ARRAY_SIZE.value();
        if (length > limit || length * scalars(element) > limit) {
            context.report(Limit.ARRAY_SIZE.exceeded(span));
            return Types.INVALID;
        }
        return withinDepth(new Type.Array(element, (int) length), span);
    }

    /** Refuses a type that nests too deeply, since every later stage recurses over types. */
    private Type withinDepth(Type type, Span span) {
        if (depth(type) > Limit.NESTING.value()) {
            context.report(Limit.NESTING.exceeded(span).withNote("structs and arrays within one another count too"));
            return Types.INVALID;
        }
        return type;
    }

    private static int depth(Type type) {
        int deepest = type instanceof Type.Array array ? 1 + depth(array.element()) : 0;
        if (type instanceof Type.Struct struct) {
            for (Type.Field field : struct.fields()) {
                deepest = Math.max(deepest, 1 + depth(field.type()));
            }
        }
        return deepest;
    }

    /** The number of scalars in a type. A sampler counts as one. */
    static int scalars(Type type) {
        if (type instanceof Type.Struct struct) {
            int sum = 0;
            for (Type.Field field : struct.fields()) {
                sum += scalars(field.type());
            }
            return Math.max(1, sum);
        }
        return type instanceof Type.Array array
                ? Math.max(1, array.length()) * scalars(array.element())
                : Math.max(1, type.components());
    }

    /** Returns the type if this kind of declaration may have it, and otherwise the invalid type. */
    Type requireComplete(Type type, String what, Span span) {
        if (type.equals(Types.VOID)) {
            context.report(CheckCode.BAD_DECLARATION.at(span, what + " cannot be `void`"));
        } else if (isUnsized(type)) {
            context.report(CheckCode.BAD_ARRAY_SIZE
                    .at(span, what + " is an array without a size")
                    .withHelp("write its length between the brackets"));
        } else {
            return type;
        }
        return Types.INVALID;
    }

    static boolean isUnsized(Type type) {
        return type instanceof Type.Array array && (array.length() == 0 || isUnsized(array.element()));
    }

    /** The declared type, with each missing length taken from the type of its initializer. */
    static Type completed(Type declared, Type initializer) {
        if (declared instanceof Type.Array array && initializer instanceof Type.Array other) {
            Type element = completed(array.element(), other.element());
            return new Type.Array(element, array.length() == 0 ? other.length() : array.length());
        }
        return declared;
    }

    private long length(Expression size) {
        Constant length = expressions.constantInteger(size, "an array's size");
        if (length == null) {
            return -1;
        }
        if (length.number(0) < 1) {
            context.report(CheckCode.BAD_ARRAY_SIZE
                    .at(size.span(), "an array needs at least one element")
                    .withLabel("this is " + length));
            return -1;
        }
        return (long) length.number(0);
    }

    private Type define(TypeSyntax.Struct syntax) {
        Map<String, Span> places = new HashMap<>();
        List<Type.Field> fields = new ArrayList<>();
        int errors = context.diagnostics().errorCount();
        boolean valid = true;
        long scalars = 0;
        for (Declaration.Variables members : syntax.members()) {
            Qualifiers.check(members.qualifiers(), Qualifiers.Position.FIELD, context);
            Type shared = resolve(members.type());
            for (Declaration.Declarator member : members.declarators()) {
                Type type = field(member, shared, places);
                fields.add(new Type.Field(member.name().text(), type));
                valid &= !Types.isInvalid(type);
                scalars += scalars(type);
            }
        }
        if (scalars > Limit.ARRAY_SIZE.value()) {
            context.report(Limit.ARRAY_SIZE.exceeded(syntax.span()));
        } else if (fields.isEmpty()) {
            context.report(CheckCode.BAD_DECLARATION.at(syntax.span(), "a struct needs at least one field"));
        }
        Identifier name = syntax.name();
        Type type = valid && errors == context.diagnostics().errorCount()
                ? withinDepth(new Type.Struct(name == null ? "Unnamed" : name.text(), fields), syntax.span())
                : Types.INVALID;
        if (name != null) {
            context.scopes().declare(name, new Symbol.Struct(type, name.span()));
        }
        return type;
    }

    private Type field(Declaration.Declarator member, Type shared, Map<String, Span> places) {
        Identifier name = member.name();
        Span earlier = places.putIfAbsent(name.text(), name.span());
        if (earlier != null) {
            context.report(CheckCode.REDECLARED
                    .at(name.span(), "the struct has two fields called `" + name.text() + "`")
                    .withRelated(earlier, "the first"));
        }
        return requireComplete(arrayOf(shared, member.dimensions()), "`" + name.text() + "`", name.span());
    }
}
