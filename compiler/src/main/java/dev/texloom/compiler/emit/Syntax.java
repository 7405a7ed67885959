package dev.texloom.compiler.emit;

import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.List;
import java.util.Optional;

/** How a language spells what {@link BodyPrinter} prints. */
public interface Syntax {
    /** The scope of the shader's functions and globals. */
    Names names();

    /** A variable's declaration, without an initializer or a semicolon. */
    String declaration(Type type, String name);

    /** The same for a variable that a constant initializes and nothing changes. */
    String constantDeclaration(Type type, String name);

    /** Whether the language has {@code do ... while}. Without it such a loop ends in a {@code break}. */
    default boolean hasDoWhile() {
        return true;
    }

    ExpressionText constant(Constant constant);

    ExpressionText global(Global global);

    /** Any operation but those that {@link BodyPrinter} handles: extract, insert, copy and undefined. */
    ExpressionText operation(Op op, Type type, List<ExpressionText> operands);

    /** A vector from scalars and vectors, or from one scalar for every lane. */
    ExpressionText vector(Basic type, List<ExpressionText> parts);

    ExpressionText field(ExpressionText struct, int index);

    ExpressionText element(ExpressionText whole, ExpressionText index);

    /** A call. Results after the {@linkplain Body#returnsFirst returned one} go to the variables in {@code outputs}. */
    ExpressionText call(Function callee, List<ExpressionText> arguments, List<ExpressionText> outputs);

    /** Whether an operation's text names its operands more than once, so that they had better be variables. */
    boolean repeatsOperands(Operation operation);

    /** If not, an array's constructor only ever initializes a new variable, and arrays are copied by a loop. */
    default boolean assignsArrays() {
        return true;
    }

    /** What stands on the line before each of the program's loops. */
    default Optional<String> loopAttribute() {
        return Optional.empty();
    }

    /** The condition of a loop that only {@code break} ends. */
    default String endless() {
        return "true";
    }
}
