package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;
import org.jspecify.annotations.Nullable;

/** One declaration of a name for a value. Two variables are equal only if they are the same object. */
public final class Variable {
    /** Where a variable lives and who gives it its first value. */
    public enum Storage {
        LOCAL,
        /** A function's parameter. */
        ARGUMENT,
        GLOBAL,
        /** A uniform that the node's caller sets. */
        PARAMETER,
        /** A {@code sampler2D} uniform. */
        INPUT,
        COORDINATE,
        /** Surface data, the resolution, the time, GLSL's own inputs, and uniforms that are put together from several ports. */
        PROVIDED,
        OUTPUT
    }

    private final String name;
    private final Type type;
    private final Storage storage;
    private final boolean writable;
    private final @Nullable Constant constant;
    private final Span span;

    public Variable(String name, Type type, Storage storage, boolean writable, @Nullable Constant constant, Span span) {
        this.name = name;
        this.type = type;
        this.storage = storage;
        this.writable = writable;
        this.constant = constant;
        this.span = span;
    }

    /** Empty for a parameter that has none. */
    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public Storage storage() {
        return storage;
    }

    /** Whether it lives only as long as one call of one function. */
    public boolean isLocal() {
        return storage == Storage.LOCAL || storage == Storage.ARGUMENT;
    }

    public boolean isWritable() {
        return writable;
    }

    /** The value of a {@code const} whose initializer is a constant expression. */
    public @Nullable Constant constant() {
        return constant;
    }

    /** Its name where it is declared or, if it needs no declaration, first used. */
    public Span span() {
        return span;
    }

    @Override
    public String toString() {
        return name;
    }
}
