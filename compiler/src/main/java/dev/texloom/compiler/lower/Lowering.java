package dev.texloom.compiler.lower;

import dev.texloom.compiler.typed.Formula;
import dev.texloom.compiler.typed.TypedNode;

/** The ways into lowering. Neither can fail. */
public final class Lowering {
    private Lowering() {}

    public static Template lower(TypedNode node) {
        throw new UnsupportedOperationException("lowering");
    }

    /** The template's one result is the formula's value. */
    public static Template lower(Formula formula) {
        throw new UnsupportedOperationException("lowering");
    }
}
