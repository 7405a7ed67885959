package dev.texloom.grammar.tree;

import java.util.List;
import java.util.Optional;

/** The operators with two operands. All associate to the left. */
public enum BinaryOperator {
    MULTIPLY("*", 11),
    DIVIDE("/", 11),
    REMAINDER("%", 11),
    ADD("+", 10),
    SUBTRACT("-", 10),
    SHIFT_LEFT("<<", 9),
    SHIFT_RIGHT(">>", 9),
    LESS("<", 8),
    GREATER(">", 8),
    LESS_EQUAL("<=", 8),
    GREATER_EQUAL(">=", 8),
    EQUAL("==", 7),
    NOT_EQUAL("!=", 7),
    BIT_AND("&", 6),
    BIT_XOR("^", 5),
    BIT_OR("|", 4),
    AND("&&", 3),
    XOR("^^", 2),
    OR("||", 1);

    private static final List<BinaryOperator> ALL = List.of(values());

    private final String symbol;
    private final int precedence;

    BinaryOperator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** The operator that is spelt {@code symbol}. */
    public static Optional<BinaryOperator> of(String symbol) {
        for (BinaryOperator operator : ALL) {
            if (operator.symbol.equals(symbol)) {
                return Optional.of(operator);
            }
        }
        return Optional.empty();
    }

    public String symbol() {
        return symbol;
    }

    /** The higher binds the tighter. */
    public int precedence() {
        return precedence;
    }
}
