package dev.texloom.api;

/** How far the optimizer may go. */
public enum Level {
    /** Nothing is optimized: a function for each instance. */
    O0,
    /** Every rewrite that keeps each float operation and its order. */
    O1,
    /** Also the rewrites that may change the last bits. */
    O2
}
