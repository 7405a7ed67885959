package dev.texloom.grammar.diagnostic;

/** An error stops a shader from being emitted; a warning does not. */
public enum Severity {
    ERROR,
    WARNING
}
