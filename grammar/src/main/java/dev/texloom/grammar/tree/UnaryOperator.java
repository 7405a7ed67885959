package dev.texloom.grammar.tree;

/** The operators with one operand. */
public enum UnaryOperator {
    PLUS("+"),
    NEGATE("-"),
    NOT("!"),
    COMPLEMENT("~"),
    PRE_INCREMENT("++"),
    PRE_DECREMENT("--"),
    POST_INCREMENT("++"),
    POST_DECREMENT("--");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether the operator writes to its operand. */
    public boolean assigns() {
        return symbol.length() == 2;
    }
}
