package dev.texloom.engines.lower;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What FXC may know of each value once it has inlined every call. It errs towards saying yes. */
final class FoldableValues {
    private final Set<IrValue> constants = new HashSet<>();
    private final Set<IrValue> masks = new HashSet<>();

    FoldableValues(Program program) {
        List<Function> functions = program.callersFirst();
        for (int known = -1; known != constants.size() + masks.size(); ) {
            known = constants.size() + masks.size();
            functions.forEach(function -> function.body().walk(this::propagate));
        }
    }

    /** Whether a lane may be a constant. */
    boolean mayBeConstant(IrValue value) {
        return value instanceof Constant || constants.contains(value);
    }

    /** Whether a lane may be one of two constants, as that of a bool or of {@code step} is. */
    boolean mayBeMask(IrValue value) {
        return masks.contains(value) || (value.type() instanceof Basic basic && basic.scalar() == Scalar.BOOL);
    }

    private boolean mayBeKnown(IrValue value) {
        return mayBeConstant(value) || mayBeMask(value);
    }

    private void propagate(Instruction instruction) {
        List<IrValue> operands = instruction.operands();
        if (instruction instanceof Call call) {
            propagate(operands, call.callee().parameters());
            propagate(call.callee().body().yields(), call.results());
        } else if (instruction instanceof If branch) {
            for (Local result : branch.results()) {
                if (branch.blocks().stream()
                        .allMatch(arm -> mayBeKnown(arm.yields().get(result.index())))) {
                    masks.add(result);
                }
            }
            if (mayBeConstant(branch.condition())) {
                branch.blocks().forEach(arm -> propagate(arm.yields(), branch.results()));
            }
        } else if (instruction instanceof Loop loop) {
            propagate(loop.body().yields(), loop.carried());
            loop.exits().forEach(exit -> propagate(exit.values(), loop.results()));
        } else if (instruction instanceof Gather) {
            operands.forEach(operand -> propagate(List.of(operand), instruction.results()));
        } else if (instruction instanceof Operation operation) {
            if (operands.stream().allMatch(this::mayBeConstant)) {
                constants.add(operation.result());
            }
            if (operation.op() == Op.STEP
                    || (operands.stream().allMatch(this::mayBeKnown)
                            && operands.stream().anyMatch(this::mayBeMask))) {
                masks.add(operation.result());
            }
        }
    }

    private void propagate(List<IrValue> sources, List<? extends IrValue> receivers) {
        flow(sources, receivers, this::mayBeConstant, constants);
        flow(sources, receivers, this::mayBeMask, masks);
    }

    private static void flow(
            List<IrValue> sources, List<? extends IrValue> receivers, Predicate<IrValue> holds, Set<IrValue> into) {
        for (int i = 0; i < sources.size(); i++) {
            if (holds.test(sources.get(i))) {
                into.add(receivers.get(i));
            }
        }
    }
}
