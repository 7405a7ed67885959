package dev.texloom.compiler.typed;

import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A typed expression. Operands are evaluated from left to right. */
public sealed interface Expr {
    Type type();

    Span span();

    /** The expressions directly inside this one. */
    default List<Expr> children() {
        return List.of();
    }

    /** The value, if it is known at compile time and every driver agrees on it. */
    default @Nullable Constant constant() {
        return null;
    }

    /** Of something that can be assigned to, the variable that it is part of. */
    default @Nullable Variable root() {
        return null;
    }

    /** Visits this expression and then all within it. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        for (Expr child : children()) {
            child.walk(visitor);
        }
    }

    /** Visits each variable, or part of one, that this expression itself writes to, leaving its operands aside. */
    default void forEachTarget(Consumer<Expr> visitor) {
        if (this instanceof Assignment assignment) {
            visitor.accept(assignment.target());
        } else if (this instanceof Invocation call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (call.direction(i).writes()) {
                    visitor.accept(call.arguments().get(i));
                }
            }
        }
    }

    record Literal(Constant constant, Span span) implements Expr {
        @Override
        public Type type() {
            return constant.type();
        }
    }

    /** A constant expression with its value. The source is never evaluated, and is there for lint rules. */
    record Folded(Constant constant, Expr source, Span span) implements Expr {
        @Override
        public Type type() {
            return constant.type();
        }

        @Override
        public List<Expr> children() {
            return List.of(source);
        }
    }

    /** A variable, whether it is read or written. */
    record Use(Variable variable, Span span) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }

        @Override
        public @Nullable Constant constant() {
            return variable.constant();
        }

        @Override
        public Variable root() {
            return variable;
        }
    }

    /** A value from outside the node. It stands only in {@link TypedNode#provided}. */
    record External(Global global, Span span) implements Expr {
        @Override
        public Type type() {
            return global.type();
        }
    }

    /** An operator, a built-in function or an implicit conversion. {@code AND} and {@code OR} cut short. */
    record Operation(Op op, List<Expr> operands, Type type, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return operands;
        }
    }

    /** {@code ==} or {@code !=} between whole vectors, matrices, arrays or structs. */
    record Equality(boolean negated, Expr left, Expr right, Span span) implements Expr {
        @Override
        public Type type() {
            return Basic.BOOL;
        }

        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Type type, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(condition, whenTrue, whenFalse);
        }
    }

    /** The comma operator. */
    record Sequence(List<Expr> children, Type type, Span span) implements Expr {}

    /** A constructor or an initializer list. The arguments for a scalar, vector or matrix are as they were written. */
    record Construct(Type type, List<Expr> arguments, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return arguments;
        }
    }

    record Swizzle(Expr target, List<Integer> lanes, Type type, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(target);
        }

        @Override
        public @Nullable Variable root() {
            return target.root();
        }
    }

    /** A lane, column or element; or a struct's field, whose index is a literal. */
    record Index(Expr target, Expr index, Type type, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(target, index);
        }

        @Override
        public @Nullable Variable root() {
            return target.root();
        }
    }

    /**
     * {@code target = value} or, with an operation, {@code target op= value}. {@code ++} adds a literal one.
     *
     * @param postfix whether the result is the target's old value
     */
    record Assignment(@Nullable Op op, Expr target, Expr value, boolean postfix, Span span) implements Expr {
        @Override
        public Type type() {
            return target.type();
        }

        @Override
        public List<Expr> children() {
            return List.of(target, value);
        }
    }

    /** Something with arguments that it may write to. The type of such an argument may be wider than the parameter's. */
    sealed interface Invocation extends Expr {
        List<Expr> arguments();

        Direction direction(int argument);

        @Override
        default List<Expr> children() {
            return arguments();
        }
    }

    /** A call of the author's own function. */
    record Call(Signature callee, List<Expr> arguments, Span span) implements Invocation {
        @Override
        public Type type() {
            return callee.result();
        }

        @Override
        public Direction direction(int argument) {
            return callee.directions().get(argument);
        }
    }

    record IntrinsicCall(Intrinsic intrinsic, List<Expr> arguments, Type type, Span span) implements Invocation {
        @Override
        public Direction direction(int argument) {
            return intrinsic.direction(argument);
        }
    }

    /** What the checker puts in place of a mistake. No tree that it hands out has one. */
    record Invalid(Span span) implements Expr {
        @Override
        public Type type() {
            return Types.INVALID;
        }
    }
}
