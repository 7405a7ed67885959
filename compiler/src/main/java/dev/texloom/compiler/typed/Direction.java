package dev.texloom.compiler.typed;

/** Which way a function's parameter is copied. */
public enum Direction {
    IN,
    OUT,
    INOUT;

    public boolean reads() {
        return this != OUT;
    }

    public boolean writes() {
        return this != IN;
    }
}
