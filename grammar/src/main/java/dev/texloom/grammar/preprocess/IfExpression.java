package dev.texloom.grammar.preprocess;

import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.diagnostic.SyntaxCode;
import dev.texloom.grammar.lex.FatalSyntaxError;
import dev.texloom.grammar.lex.Numbers;
import dev.texloom.grammar.lex.Token;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.BinaryOperator;
import java.util.OptionalLong;

/** Evaluates the expression of an {@code #if}, in 64 bits. A name that is no macro counts as 0. */
final class IfExpression {
    private final Expander tokens;
    private final MacroTable macros;
    private Token token;
    private int depth;

    private IfExpression(Expander tokens, MacroTable macros) {
        this.tokens = tokens;
        this.macros = macros;
        this.token = tokens.next();
    }

    /** The value of all that {@code tokens} gives. */
    static long evaluate(Expander tokens, MacroTable macros) {
        IfExpression condition = new IfExpression(tokens, macros);
        long value = condition.binary(0, true);
        if (!condition.token.isEnd()) {
            throw condition.expected("an operator");
        }
        return value;
    }

    /** {@code live} is false on the side of {@code &&} or {@code ||} that does not count. */
    private long binary(int tighterThan, boolean live) {
        long left = unary(live);
        while (true) {
            BinaryOperator operator = BinaryOperator.of(token.text()).orElse(null);
            if (operator == null || operator.precedence() <= tighterThan) {
                return left;
            }
            Span place = advance().span();
            boolean decided = left == 0 ? operator == BinaryOperator.AND : operator == BinaryOperator.OR;
            long right = binary(operator.precedence(), live && !decided);
            if (right == 0 && (operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER)) {
                if (live) {
                    throw new FatalSyntaxError(
                            SyntaxCode.INVALID_DIRECTIVE.at(place, "this condition divides by zero"));
                }
                right = 1;
            }
            left = apply(operator, left, right);
        }
    }

    private static long apply(BinaryOperator operator, long a, long b) {
        return switch (operator) {
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case LESS -> truth(a < b);
            case GREATER -> truth(a > b);
            case LESS_EQUAL -> truth(a <= b);
            case GREATER_EQUAL -> truth(a >= b);
            case EQUAL -> truth(a == b);
            case NOT_EQUAL -> truth(a != b);
            case BIT_AND -> a & b;
            case BIT_XOR -> a ^ b;
            case BIT_OR -> a | b;
            case AND -> truth(a != 0 && b != 0);
            case XOR -> truth((a != 0) != (b != 0));
            case OR -> truth(a != 0 || b != 0);
        };
    }

    private long unary(boolean live) {
        if (++depth > Limit.NESTING.value()) {
            throw new FatalSyntaxError(Limit.NESTING.exceeded(token.span()));
        }
        long value = token.kind() == Token.Kind.PUNCTUATOR ? compound(live) : atom();
        depth--;
        return value;
    }

    private long compound(boolean live) {
        if (token.is("(")) {
            advance();
            long value = binary(0, live);
            close();
            return value;
        }
        if (!token.is("+") && !token.is("-") && !token.is("~") && !token.is("!")) {
            throw expected("an integer");
        }
        String operator = advance().text();
        long operand = unary(live);
        return switch (operator) {
            case "-" -> -operand;
            case "~" -> ~operand;
            case "!" -> truth(operand == 0);
            default -> operand;
        };
    }

    private long atom() {
        if (token.is("defined")) {
            return truth(defined());
        }
        OptionalLong value = token.isWord() ? OptionalLong.of(0) : Numbers.integer(token.text());
        if (value.isEmpty()) {
            throw expected("an integer");
        }
        advance();
        return value.getAsLong();
    }

    private boolean defined() {
        token = tokens.nextUnexpanded();
        boolean parenthesized = token.is("(");
        if (parenthesized) {
            token = tokens.nextUnexpanded();
        }
        if (!token.isWord()) {
            throw expected("a name after `defined`");
        }
        boolean defined = macros.isDefined(advance().text());
        if (parenthesized) {
            close();
        }
        return defined;
    }

    private void close() {
        if (!token.is(")")) {
            throw expected("`)`");
        }
        advance();
    }

    private Token advance() {
        Token passed = token;
        token = tokens.next();
        return passed;
    }

    /** Reports an error and abandons the file: without the condition's value, it is unknown which lines to read. */
    private FatalSyntaxError expected(String what) {
        String found = token.isEnd() ? "the end of the line" : token.quoted();
        SourceDiagnostic error = SyntaxCode.INVALID_DIRECTIVE.at(token.span(), "expected " + what + ", found " + found);
        if (token.is("=")) {
            error = error.withHelp("compare with `==`");
        } else if (token.kind() == Token.Kind.NUMBER && token.text().contains(".")) {
            error = error.withHelp("the preprocessor knows only integers; a plain `if` on constants costs nothing");
        }
        return new FatalSyntaxError(error);
    }

    private static long truth(boolean value) {
        return value ? 1 : 0;
    }
}
