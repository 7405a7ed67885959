package dev.texloom.compiler.lint;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Evaluator;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Interprets a program at one pixel, tracking each undefined result as a taint. A result matters if it reaches an
 * output or decides a branch; one that a select discards does not.
 */
final class TaintInterpreter {
    /** What a run takes from outside the program. */
    interface World {
        Constant valueOf(Global global);

        /** Empty for a raster: what it holds is not known, and a guess could give a false witness. */
        Optional<Constant> sample(Global input, float u, float v);
    }

    /** An instruction that went wrong. */
    record Violation(Instruction instruction, OperandDomain.Breach breach) {}

    /** Ends a run that cannot go on. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }

    private static final int SCALARS_A_STEP = 16;

    private final World world;
    private final List<Violation> faults = new ArrayList<>();
    private final Set<Violation> felt = new LinkedHashSet<>();
    private int stepsLeft;

    TaintInterpreter(World world, int steps) {
        this.world = world;
        this.stepsLeft = steps;
    }

    /** The faults that matter, among those met before the budget of steps runs out. */
    Set<Violation> run(Function entry, Constant coordinate) {
        try {
            for (TaintedValue output : call(entry, new TaintedValue[] {new TaintedValue(coordinate.bits(), null)})) {
                for (int lane = 0; lane < output.bits.length; lane++) {
                    feel(output.taint(lane));
                }
            }
            return felt;
        } catch (Stop stop) {
            return felt;
        }
    }

    int stepsLeft() {
        return stepsLeft;
    }

    private void feel(int taint) {
        for (int i = 0; i < faults.size(); i++) {
            if ((taint >> i & 1) != 0) {
                felt.add(faults.get(i));
            }
        }
    }

    private int taintOf(Operation operation, OperandDomain.Breach breach) {
        stepsLeft -= SCALARS_A_STEP;
        int index = 0;
        while (index < faults.size() && !faults.get(index).instruction().equals(operation)) {
            index++;
        }
        if (index == faults.size() && index < Integer.SIZE - 1) {
            faults.add(new Violation(operation, breach));
        }
        return 1 << index;
    }

    private TaintedValue[] call(Function function, TaintedValue[] arguments) {
        TaintedValue[] locals = new TaintedValue[function.localCount()];
        stepsLeft -= locals.length / SCALARS_A_STEP;
        assign(function.parameters(), arguments, locals);
        return run(function.body(), locals);
    }

    private TaintedValue[] run(Block block, TaintedValue[] locals) {
        for (Instruction instruction : block.instructions()) {
            execute(instruction, locals);
        }
        return read(block.yields(), locals);
    }

    private void execute(Instruction instruction, TaintedValue[] locals) {
        TaintedValue[] operands = read(instruction.operands(), locals);
        TaintedValue[] results;
        if (instruction instanceof Operation operation) {
            results = new TaintedValue[] {apply(operation, operands)};
        } else if (instruction instanceof Gather gather) {
            results = new TaintedValue[] {TaintedValue.gather(gather, operands)};
        } else if (instruction instanceof Call call) {
            results = call(call.callee(), operands);
        } else if (instruction instanceof If branch) {
            results = run(decide(operands[0]) ? branch.then() : branch.otherwise(), locals);
        } else {
            results = repeat((Loop) instruction, operands, locals);
        }
        assign(instruction.results(), results, locals);
    }

    private boolean decide(TaintedValue condition) {
        if (condition.taint(0) != 0) {
            feel(condition.taint(0));
            throw new Stop();
        }
        return condition.bits[0] != 0;
    }

    private TaintedValue[] repeat(Loop loop, TaintedValue[] initial, TaintedValue[] locals) {
        BitSet steering = ExitDependencies.carriedValues(loop);
        stepsLeft -= loop.body().instructions().size();
        TaintedValue[] carried = initial;
        while (true) {
            assign(loop.carried(), carried, locals);
            for (Instruction instruction : loop.body().instructions()) {
                if (!(instruction instanceof Exit exit)) {
                    execute(instruction, locals);
                } else if (decide(read(List.of(exit.condition()), locals)[0])) {
                    return read(exit.values(), locals);
                }
            }
            TaintedValue[] next = read(loop.body().yields(), locals);
            if (isStuck(steering, carried, next)) {
                felt.add(new Violation(
                        loop,
                        new OperandDomain.Breach(
                                LintCode.ENDLESS_LOOP,
                                "this loop cannot end: an iteration brings it no nearer",
                                "keep its step away from zero")));
                throw new Stop();
            }
            carried = next;
        }
    }

    private static boolean isStuck(BitSet steering, TaintedValue[] before, TaintedValue[] after) {
        return steering.stream()
                .allMatch(i -> after[i].anyTaint() == 0 && Arrays.equals(before[i].bits, after[i].bits));
    }

    private TaintedValue apply(Operation operation, TaintedValue[] operands) {
        Type type = operation.result().type();
        stepsLeft -= type.components() / SCALARS_A_STEP;
        int[] taints = TaintedValue.inherited(operation, operands);
        OperandDomain.Operands numbers = (operand, lane) -> {
            TaintedValue cell = operands[operand];
            int bits = cell.bits[cell.bits.length == 1 ? 0 : lane];
            return cell.taint(lane) != 0
                    ? Double.NaN
                    : operation.operand(operand).basic().scalar().decode(bits);
        };
        boolean tainted = false;
        int own = 0;
        for (int lane = 0; lane < taints.length; lane++) {
            if (lane == 0 || operation.op().isLanewise()) {
                OperandDomain.Breach breach = OperandDomain.check(operation, numbers, lane);
                own = breach == null ? 0 : taintOf(operation, breach);
            }
            taints[lane] |= own;
            tainted |= taints[lane] != 0;
        }
        return new TaintedValue(compute(operation, operands), tainted ? taints : null);
    }

    private int[] compute(Operation operation, TaintedValue[] operands) {
        Type type = operation.result().type();
        if (operation.op() == Op.TEXTURE) {
            int[] at = operands[1].bits;
            return world.sample((Global) operation.operand(0), Float.intBitsToFloat(at[0]), Float.intBitsToFloat(at[1]))
                    .orElseThrow(Stop::new)
                    .bits();
        } else if (operation.op() == Op.TEXTURE_SIZE) {
            Constant size = world.valueOf(Global.RESOLUTION);
            return Constant.of(Basic.IVEC2, size.number(0), size.number(1)).bits();
        } else if (operation.op().isDerivative()) {
            return new int[type.components()];
        }
        int[][] bits = new int[operands.length][];
        Arrays.setAll(bits, i -> operands[i].bits);
        return Evaluator.apply(
                operation.op(),
                type,
                operands.length == 0 ? type : operation.operand(0).type(),
                bits);
    }

    private TaintedValue[] read(List<IrValue> values, TaintedValue[] locals) {
        if (--stepsLeft < 0) {
            throw new Stop();
        }
        TaintedValue[] cells = new TaintedValue[values.size()];
        for (int i = 0; i < cells.length; i++) {
            IrValue value = values.get(i);
            if (value instanceof Local local) {
                cells[i] = locals[local.id()];
            } else {
                cells[i] = new TaintedValue(
                        (value instanceof Global global ? world.valueOf(global) : (Constant) value).bits(), null);
                stepsLeft -= cells[i].bits.length / SCALARS_A_STEP;
            }
        }
        return cells;
    }

    private static void assign(List<Local> targets, TaintedValue[] values, TaintedValue[] locals) {
        for (int i = 0; i < targets.size(); i++) {
            locals[targets.get(i).id()] = values[i];
        }
    }
}
