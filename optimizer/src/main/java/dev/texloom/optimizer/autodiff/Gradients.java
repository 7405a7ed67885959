package dev.texloom.optimizer.autodiff;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Evaluator;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Origin;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Replaces a program's {@code gradient} operations with the code that computes them. */
public final class Gradients {
    private final int deepest;
    private final Consumer<Origin> tooDeep;
    private final Derivatives derivatives = new Derivatives();

    /** The functions that hold a gradient, by themselves or in their helpers. */
    private final Set<Function> asking = new HashSet<>();

    /** Those, and all that call them. */
    private final Set<Function> affected = new HashSet<>();

    private final Map<Function, Expanded> expansions = new HashMap<>();

    /** A function without gradients, and how many of them lay within one another. */
    private record Expanded(Function function, int depth) {}

    private Gradients(int deepest, Consumer<Origin> tooDeep) {
        this.deepest = deepest;
        this.tooDeep = tooDeep;
    }

    /**
     * The program in plain IR, which is the same object if it has no gradient.
     *
     * @param deepest how many gradients may lie within one another; each multiplies the code by three or more
     * @param tooDeep is told of a gradient past that, which becomes zero
     */
    public static Program expand(Program program, int deepest, Consumer<Origin> tooDeep) {
        Gradients gradients = new Gradients(deepest, tooDeep);
        List<Function> functions = program.functions();
        functions.forEach(gradients::survey);
        if (gradients.affected.isEmpty()) {
            return program;
        }
        for (Function function : functions) {
            if (function.kind() == Function.Kind.IMAGE) {
                gradients.expansion(function);
            }
        }
        Program expanded = program.withRoots(root -> gradients.expansion(root).function());
        return Sharing.run(expanded, gradients.derivatives.ofImages());
    }

    private void survey(Function function) {
        if (holds(function.body(), this::asks)) {
            asking.add(function);
            affected.add(function);
        }
        for (Call call : function.calls()) {
            if (affected.contains(call.callee())) {
                affected.add(function);
            }
        }
    }

    private boolean asks(Instruction instruction) {
        return instruction instanceof Call call
                ? !call.isSample() && asking.contains(call.callee())
                : instruction instanceof Operation operation && operation.op() == Op.GRADIENT;
    }

    private static boolean holds(Block block, Predicate<Instruction> test) {
        for (Instruction instruction : block.instructions()) {
            if (test.test(instruction)) {
                return true;
            }
            for (Block inner : instruction.blocks()) {
                if (holds(inner, test)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A helper is expanded when a live call of it is met, so one in a dead branch costs nothing. */
    private Expanded expansion(Function function) {
        if (!affected.contains(function)) {
            return new Expanded(function, 0);
        } else if (!expansions.containsKey(function)) {
            expansions.put(function, new GradientRewriter(function).expand());
        }
        return Objects.requireNonNull(expansions.get(function));
    }

    private final class GradientRewriter extends Rewriter {
        private final Map<Local, Constant> known = new HashMap<>();
        private int depth;
        private boolean differentiates;

        GradientRewriter(Function from) {
            super(from, new Builder());
        }

        Expanded expand() {
            Function copy = function();
            return differentiates
                    ? new Expanded(ForwardMode.withGradients(copy, derivatives), depth + 1)
                    : new Expanded(copy, depth);
        }

        @Override
        protected List<IrValue> call(Call call) {
            Expanded callee = expansion(call.callee());
            depth = Math.max(depth, callee.depth());
            return to.call(callee.function(), copiesOf(call.operands()));
        }

        @Override
        protected IrValue operation(Operation operation) {
            if (operation.op() == Op.GRADIENT && depth >= deepest) {
                tooDeep.accept(operation.origin());
                depth = 0;
                return Constant.zero(operation.result().type());
            }
            differentiates |= operation.op() == Op.GRADIENT;
            List<IrValue> operands = new ArrayList<>();
            for (IrValue operand : operation.operands()) {
                operands.add(Objects.requireNonNullElse(constant(operand), operand));
            }
            Constant folded =
                    Evaluator.foldIfDefined(operation.op(), operation.result().type(), operands);
            if (folded != null) {
                known.put(operation.result(), folded);
            }
            return super.operation(operation);
        }

        /** Drops the arm that an instance's arguments rule out, where a node offers a gradient as one of its methods. */
        @Override
        protected List<IrValue> branch(If branch) {
            Constant condition = constant(branch.condition());
            if (condition == null || branch.blocks().stream().noneMatch(arm -> holds(arm, Gradients.this::asks))) {
                return super.branch(branch);
            }
            return block(condition.isZero() ? branch.otherwise() : branch.then());
        }

        private @Nullable Constant constant(IrValue value) {
            return value instanceof Constant constant ? constant : known.get(value);
        }
    }
}
