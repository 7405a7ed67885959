package dev.texloom.compiler.emit;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints a function's branches, and chooses the variables in which their arms leave the results. */
final class BranchPrinter {
    private final BodyPrinter body;
    private final Lines lines;
    private final VariableLayout layout;
    private final ExpressionPrinter expressions;
    private final Assignments assignments;

    /**
     * For a value that an arm only yields: the variable of the branch's result, so that it is computed straight into
     * that.
     */
    private final Map<Local, String> destinations = new HashMap<>();

    BranchPrinter(BodyPrinter body) {
        this.body = body;
        this.lines = body.lines;
        this.layout = body.layout;
        this.expressions = body.expressions;
        this.assignments = body.assignments;
    }

    void print(If branch) {
        List<String> targets = new ArrayList<>();
        for (Local result : branch.results()) {
            targets.add(target(branch, result, targets));
        }
        boolean flipped = isEmpty(branch.then(), targets);
        lines.open(
                "if (" + (flipped ? expressions.negated(branch.condition()) : expressions.of(branch.condition())).text()
                        + ")");
        arm(flipped ? branch.otherwise() : branch.then(), targets);
        if (!flipped) {
            otherwise(branch.otherwise(), targets);
        }
        lines.close();
        for (Local result : branch.results()) {
            expressions.bind(result, targets.get(result.index()));
        }
    }

    /** Prints the last arm, as {@code else if} where it is only another branch that gives the same results. */
    private void otherwise(Block last, List<String> targets) {
        List<Instruction> statements = layout.statementsOf(last);
        if (statements.size() == 1
                && statements.get(0) instanceof If next
                && last.yields().equals(next.results())) {
            lines.reopen("else if (" + expressions.of(next.condition()).text() + ")");
            arm(next.then(), targets);
            otherwise(next.otherwise(), targets);
        } else if (!isEmpty(last, targets)) {
            lines.reopen("else");
            arm(last, targets);
        }
    }

    private boolean isEmpty(Block arm, List<String> targets) {
        return layout.statementsOf(arm).isEmpty()
                && assignments.moves(targets, arm.yields()).isEmpty();
    }

    private void arm(Block arm, List<String> targets) {
        body.statements(layout.statementsOf(arm));
        assignments.parallel(assignments.moves(targets, arm.yields()));
    }

    /** The variable for a branch's result. It reuses that of a value which one arm passes through, if it can. */
    private String target(If branch, Local result, List<String> taken) {
        for (Local old : unchanged(result)) {
            String variable = body.reusable(old, result);
            if (variable != null && !taken.contains(variable) && layout.isDeadAfter(old, branch)) {
                return variable;
            }
        }
        String variable = destinations.containsKey(result) ? destinations.get(result) : assignments.declare(result);
        for (Block arm : branch.blocks()) {
            if (arm.yields().get(result.index()) instanceof Local yielded && layout.isOnlyYielded(yielded)) {
                destinations.put(yielded, variable);
            }
        }
        return variable;
    }

    /** The values from before a branch that some arm yields as this result, unchanged or with an element replaced. */
    private List<Local> unchanged(Local result) {
        List<Local> found = new ArrayList<>();
        Set<IrValue> seen = new HashSet<>();
        Deque<IrValue> open = new ArrayDeque<>(List.of(result));
        while (!open.isEmpty()) {
            if (!(open.pop() instanceof Local local) || !seen.add(local)) {
                continue;
            }
            if (local != result && local.block().depth() <= result.block().depth()) {
                found.add(local);
            } else if (local.definition() instanceof If inner) {
                inner.blocks().forEach(arm -> open.add(arm.yields().get(local.index())));
            } else if (local.definition() instanceof Operation insert && insert.op() == Op.INSERT) {
                open.add(insert.operand(0));
            }
        }
        return found;
    }
}
