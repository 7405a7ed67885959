package dev.texloom.compiler.emit;

import java.util.ArrayList;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Instruction;
import java.util.List;
import dev.texloom.optimizer.ir.Local;
import java.util.Objects;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Type;
import dev.texloom.optimizer.ir.Value;
/** Prints declarations and assignments, one at a time or several that must seem to happen at once. */
final class Assignments {
    /** A zeroed array longer than this is filled by a loop rather than written out. */
    private static final int LONGEST_ZEROS = 16;

    /** An assignment that is still to be printed. */
    record Move(String target, Value value) {}

    private final Syntax syntax;
    private final Layout layout;
    private final Expressions expressions;
    private final Names names;
    private final Lines lines;

    Assignments(Syntax syntax, Layout layout, Expressions expressions, Names names, Lines lines) {
        this.syntax = syntax;
        this.layout = layout;
        this.expressions = expressions;
        this.names = names;
        this.lines = lines;
    }

    /** Declares a variable with no value yet. */
    String declare(Local local) {
        String name = names.fresh(local.name());
        lines.add(syntax.declaration(local.type(), name) + ";");
        return name;
    }

    String declare(Local local, Expression value) {
        String name = names.fresh(local.name());
        lines.add(syntax.declaration(local.type(), name) + " = " + value.text() + ";");
        return name;
    }

    String declare(Local local, Value value) {
        if (!(value instanceof Constant zeros && zeros.isZero() && zeros.type() instanceof Type.Array array && array.length() > LONGEST_ZEROS)) {
            return declare(local, expressions.of(value));
        }
        String name = declare(local);
        String i = names.fresh("i");
        lines.open("for (" + syntax.declaration(Basic.INT, i) + " = 0; " + i + " < " + array.length() + "; " + i + "++)");
        Expression element = syntax.element(Expression.primary(name, array), Expression.primary(i, Basic.INT));
        lines.add(element.text() + " = " + syntax.constant(zeros.part(0)).text() + ";");
        lines.close();
        return name;
    }

    /** The moves that give each target its value, less those that change nothing. */
    List<Move> moves(List<String> targets, List<Value> values) {
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            if (!targets.get(i).equals(expressions.variable(values.get(i)))) {
                moves.add(new Move(targets.get(i), values.get(i)));
            }
        }
        return moves;
    }

    /** Prints moves so that each reads what the variables held before any of them. */
    void parallel(List<Move> moves) {
        List<Move> waiting = new ArrayList<>(moves);
        List<String> delayed = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int free = 0;
            while (free < waiting.size() && isReadByOthers(free, waiting)) {
                free++;
            }
            if (free < waiting.size()) {
                lines.add(assignment(waiting.remove(free)) + ";");
            } else {
                Move move = waiting.remove(0);
                String held = names.fresh("next_" + move.target());
                lines.add(syntax.declaration(move.value().type(), held) + " = " + expressions.of(move.value()).text() + ";");
                delayed.add(move.target() + " = " + held + ";");
            }
        }
        delayed.forEach(lines::add);
    }

    private boolean isReadByOthers(int index, List<Move> moves) {
        for (int i = 0; i < moves.size(); i++) {
            if (i != index && expressions.reads(moves.get(i).value(), moves.get(index).target())) {
                return true;
            }
        }
        return false;
    }

    /** An assignment without its semicolon. */
    String assignment(Move move) {
        return layout.isInline(move.value())
                ? assignment(move.target(), Objects.requireNonNull(move.value().definition()))
                : move.target() + " = " + expressions.of(move.value()).text();
    }

    /** The assignment of what an instruction computes, as {@code x += y} or {@code i++} where it can be. */
    String assignment(String target, Instruction instruction) {
        if (instruction instanceof Operation operation
                && List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY).contains(operation.op())
                && Basic.lanes(operation.result().type()) > 0
                && target.equals(expressions.variable(operation.operand(0)))) {
            String operator = operation.op().operator();
            return operation.op() != Op.MULTIPLY && operation.result().type() == Basic.INT && operation.operand(1).equals(Constant.ofInt(1))
                    ? target + operator + operator
                    : target + " " + operator + "= " + expressions.of(operation.operand(1)).text();
        }
        return target + " = " + expressions.computing(instruction).text();
    }
}
