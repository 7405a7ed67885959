package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of a node or of a graph. Parentheses leave no node. */
public sealed interface Expression {
    Span span();

    /** The literal's 32 bits: {@code 0xFFFFFFFF} is -1. */
    record IntLiteral(int bits, boolean unsigned, Span span) implements Expression {}

    record FloatLiteral(float value, Span span) implements Expression {}

    record BoolLiteral(boolean value, Span span) implements Expression {}

    record Name(String text, Span span) implements Expression {}

    record Unary(UnaryOperator operator, Expression operand, Span span) implements Expression {}

    record Binary(BinaryOperator operator, Expression left, Expression right, Span operatorSpan, Span span)
            implements Expression {}

    /** {@code target = value}, or {@code target += value} and its kin if there is an operator. Not in graphs. */
    record Assignment(@Nullable BinaryOperator operator, Expression target, Expression value, Span span)
            implements Expression {}

    record Conditional(Expression condition, Expression whenTrue, Expression whenFalse, Span span)
            implements Expression {}

    /** {@code a, b}: two or more. Not in graphs. */
    record Sequence(List<Expression> expressions, Span span) implements Expression {}

    /**
     * A call of a function or a constructor; {@code float[3](...)} has dimensions. In a graph, {@code bricks()} is one
     * too, since nothing but its name tells it from a function's.
     */
    record Call(Identifier callee, List<Dimension> dimensions, List<Expression> arguments, Span span)
            implements Expression {}

    record Index(Expression target, Expression index, Span span) implements Expression {}

    /** A field, a swizzle or, in a graph, a port. */
    record Member(Expression target, Identifier member, Span span) implements Expression {}

    /** {@code target.length()}. */
    record Length(Expression target, Span span) implements Expression {}

    /** {@code {a, b}}: only as an initializer, or inside another list. Never empty. */
    record InitializerList(List<Expression> elements, Span span) implements Expression {}

    /** {@code blend(back: a, front: b)}: a call whose one or more arguments all have names. Only in graphs. */
    record NodeCall(Identifier callee, List<NamedArgument> arguments, Span span) implements Expression {}

    record NamedArgument(Identifier name, Expression value) {}

    /** {@code #b5533c}: three or four bytes, from 0 to 255. Only in graphs. */
    record HexColor(List<Integer> channels, Span span) implements Expression {}

    /** The expressions directly inside this one, in the order of the text. */
    default List<Expression> children() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (this instanceof Unary unary) {
            return List.of(unary.operand());
        } else if (this instanceof Assignment assignment) {
            return List.of(assignment.target(), assignment.value());
        } else if (this instanceof Conditional conditional) {
            return List.of(conditional.condition(), conditional.whenTrue(), conditional.whenFalse());
        } else if (this instanceof Sequence sequence) {
            return sequence.expressions();
        } else if (this instanceof Call call) {
            return call.arguments();
        } else if (this instanceof Index index) {
            return List.of(index.target(), index.index());
        } else if (this instanceof Member member) {
            return List.of(member.target());
        } else if (this instanceof Length length) {
            return List.of(length.target());
        } else if (this instanceof InitializerList list) {
            return list.elements();
        } else if (this instanceof NodeCall call) {
            Expression[] values = new Expression[call.arguments().size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = call.arguments().get(i).value();
            }
            return List.of(values);
        }
        return List.of();
    }
}
