package dev.texloom.compiler.emit;

import dev.texloom.compiler.emit.Assignments.Move;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints a function's loops as {@code for}, {@code while} or {@code do}, whichever an author would have written. */
final class LoopPrinter {
    private final BodyPrinter body;
    private final Lines lines;
    private final VariableLayout layout;
    private final ExpressionPrinter expressions;
    private final Assignments assignments;

    LoopPrinter(BodyPrinter body) {
        this.body = body;
        this.lines = body.lines;
        this.layout = body.layout;
        this.expressions = body.expressions;
        this.assignments = body.assignments;
    }

    void print(Loop loop) {
        List<Instruction> statements = layout.statementsOf(loop.body());
        Exit first = loop.exits().get(0);
        if (body.syntax.hasDoWhile()
                && statements.indexOf(first) == statements.size() - 1
                && seesOnlyNextValues(loop, first)) {
            doWhile(loop, statements.subList(0, statements.size() - 1), first);
        } else {
            whileOrFor(loop, statements, first);
        }
    }

    private void whileOrFor(Loop loop, List<Instruction> statements, Exit first) {
        boolean testsFirst = statements.get(0) == first;
        Local counter = testsFirst ? counter(loop, first) : null;
        List<String> carried = carry(loop, counter);
        List<String> results = new ArrayList<>();
        for (Local result : loop.results()) {
            IrValue value = first.values().get(result.index());
            String variable = loop.carried().contains(value) ? expressions.variable(value) : null;
            if (value instanceof Local local && loop.body().encloses(local.block())) {
                if (variable == null || results.contains(variable)) {
                    testsFirst = false;
                    variable = assignments.declare(result);
                }
                results.add(variable);
            } else {
                results.add(assignments.declare(result, value));
            }
        }
        String test = testsFirst ? expressions.negated(first.condition()).text() : body.syntax.endless();
        open(counter == null ? "while (" + test + ")" : forHead(loop, counter, carried.get(counter.index()), test));
        for (Instruction statement : statements.subList(testsFirst ? 1 : 0, statements.size())) {
            if (statement instanceof Exit exit) {
                exit(exit, results);
            } else {
                body.statement(statement);
            }
        }
        List<Move> next = assignments.moves(carried, loop.body().yields());
        next.removeIf(move -> counter != null && move.target().equals(carried.get(counter.index())));
        assignments.parallel(next);
        lines.close();
        for (Local result : loop.results()) {
            expressions.bind(result, results.get(result.index()));
        }
    }

    private void open(String head) {
        body.syntax.loopAttribute().ifPresent(lines::add);
        lines.open(head);
    }

    private String forHead(Loop loop, Local counter, String name, String test) {
        String start = body.syntax.declaration(counter.type(), name) + " = "
                + expressions.of(loop.operand(counter.index())).text();
        String step = assignments.assignment(new Move(name, loop.body().yields().get(counter.index())));
        return "for (" + start + "; " + test + "; " + step + ")";
    }

    /**
     * Whether an exit reads only the next iteration's carried values, so that it can be the test of a {@code do ...
     * while}.
     */
    private boolean seesOnlyNextValues(Loop loop, Exit exit) {
        List<IrValue> next = loop.body().yields();
        List<Local> tested = new ArrayList<>();
        layout.variablesIn(exit.condition(), tested::add);
        return next.containsAll(exit.values())
                && Set.copyOf(exit.values()).size() == exit.values().size()
                && next.stream()
                        .allMatch(value -> value instanceof Local local
                                && local.block() == loop.body()
                                && (layout.isOnlyYielded(local) || !layout.isInline(local)))
                && tested.stream().allMatch(local -> next.contains(local) || local.block() != loop.body());
    }

    private void doWhile(Loop loop, List<Instruction> statements, Exit exit) {
        List<IrValue> next = loop.body().yields();
        List<String> carried = carry(loop, null);
        open("do");
        body.statements(statements);
        assignments.parallel(assignments.moves(carried, next));
        for (int i = 0; i < next.size(); i++) {
            expressions.bind((Local) next.get(i), carried.get(i));
        }
        lines.close(" while (" + expressions.negated(exit.condition()).text() + ");");
        for (Local result : loop.results()) {
            expressions.bind(result, carried.get(next.indexOf(exit.values().get(result.index()))));
        }
    }

    /** Gives each carried value its variable. The counter's is declared by the loop's own head. */
    private List<String> carry(Loop loop, @Nullable Local counter) {
        List<String> carried = new ArrayList<>();
        for (Local local : loop.carried()) {
            IrValue initial = loop.operand(local.index());
            String variable = body.reusable(initial, local);
            if (local == counter) {
                variable = body.names.fresh(local.name().isEmpty() ? "i" : local.name());
            } else if (variable == null || carried.contains(variable) || !layout.isDeadAt((Local) initial, loop)) {
                variable = assignments.declare(local, initial);
            }
            carried.add(variable);
            expressions.bind(local, variable);
        }
        return carried;
    }

    /**
     * A carried value that can be a {@code for} loop's counter: it is tested first, stepped by a constant, and dead
     * after the loop.
     */
    private @Nullable Local counter(Loop loop, Exit first) {
        List<Local> tested = new ArrayList<>();
        layout.variablesIn(first.condition(), tested::add);
        for (Local local : loop.carried()) {
            IrValue next = loop.body().yields().get(local.index());
            if (tested.contains(local)
                    && !first.values().contains(local)
                    && layout.isInline(next)
                    && next.definition() instanceof Operation step
                    && step.operands().size() == 2
                    && step.operand(0).equals(local)
                    && step.operand(1) instanceof Constant) {
                return local;
            }
        }
        return null;
    }

    private void exit(Exit exit, List<String> results) {
        lines.open("if (" + expressions.of(exit.condition()).text() + ")");
        assignments.parallel(assignments.moves(results, exit.values()));
        lines.add("break;");
        lines.close();
    }
}
