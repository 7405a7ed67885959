package dev.texloom.engines.lower;

import dev.texloom.compiler.emit.Rewrite;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns neighbouring calls of one function into a loop. FXC inlines every call, and its time grows faster than the square
 * of the size that results. The loop's bound is a constant, so a GPU's driver can still unroll it.
 *
 * <pre>{@code
 * a = noise(p, seed);          float2 at[2] = {p, q};
 * b = noise(q, seed);    =>    for (int i = 0; i < 2; i++) noises[i] = noise(at[i], seed);
 * }</pre>
 */
final class LoopRerolling extends Rewrite {
    /** The instructions that a loop must save, to pay for its own and for those that fill its arrays. */
    private static final int LEAST_SAVING = 60;

    /** How many instructions ahead further calls of a function are looked for. */
    private static final int WINDOW = 256;

    private final Work.Estimator work;
    private final Set<Instruction> copied = new HashSet<>();

    private LoopRerolling(Function from, Map<Function, Function> done, Work.Estimator work) {
        super(from, new CleanupBuilder(), done);
        this.work = work;
    }

    static Program run(Program program) {
        Work.Estimator work = new Work.Estimator();
        return program(program, (from, done) -> new LoopRerolling(from, done, work));
    }

    @Override
    protected List<IrValue> block(Block block) {
        List<Instruction> all = block.instructions();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Call call && !copied.contains(call)) {
                List<Call> calls = batch(call, all.subList(i + 1, Math.min(i + WINDOW, all.size())));
                if ((calls.size() - 1) * work.of(callee(call)).flatSize() >= LEAST_SAVING) {
                    reroll(calls);
                }
            }
            copy(all.get(i));
        }
        return copiesOf(block.yields());
    }

    /** A call, and the later ones of its function whose arguments depend on no call, branch or loop in between. */
    private List<Call> batch(Call first, List<Instruction> following) {
        List<Call> calls = new ArrayList<>(List.of(first));
        Set<IrValue> pending = new HashSet<>(first.results());
        for (Instruction next : following) {
            if (next instanceof Exit) {
                break;
            } else if (copied.contains(next)) {
                continue;
            }
            boolean waits = next.operands().stream().anyMatch(pending::contains);
            if (!waits && next instanceof Call call && fitsOneLoop(first, call)) {
                calls.add(call);
            }
            if (waits || next instanceof Call || !next.blocks().isEmpty()) {
                pending.addAll(next.results());
            }
        }
        return calls;
    }

    /** Whether arrays can hold the results of two calls, and the arguments in which they differ. */
    private static boolean fitsOneLoop(Call first, Call other) {
        boolean fits = first.callee() == other.callee()
                && first.results().stream().allMatch(result -> Basic.lanes(result.type()) > 0);
        for (int i = 0; fits && i < first.operands().size(); i++) {
            fits = first.operand(i).equals(other.operand(i))
                    || Basic.lanes(first.operand(i).type()) > 0;
        }
        return fits;
    }

    /** Copies an instruction once, after those that it reads. */
    private void copy(Instruction instruction) {
        if (copied.add(instruction)) {
            copyOperands(instruction);
            instruction(instruction);
        }
    }

    private void copyOperands(Instruction instruction) {
        for (IrValue operand : instruction.operands()) {
            Instruction definition = operand.definition();
            if (definition != null) {
                copy(definition);
            }
        }
    }

    private void reroll(List<Call> calls) {
        copied.addAll(calls);
        calls.forEach(this::copyOperands);
        Call first = calls.get(0);
        to.at(first.origin());
        List<IrValue> arguments = first.callee().parameters().stream()
                .map(parameter -> argumentOrArray(calls, parameter))
                .toList();
        List<IrValue> arrays = loop(callee(first), arguments, calls.size());
        for (int i = 0; i < calls.size(); i++) {
            for (Local result : calls.get(i).results()) {
                bind(result, to.extract(arrays.get(result.index()), i));
            }
        }
    }

    private IrValue argumentOrArray(List<Call> calls, Local parameter) {
        List<IrValue> values = calls.stream()
                .map(call -> copyOf(call.operand(parameter.index())))
                .toList();
        if (values.stream().allMatch(values.get(0)::equals)) {
            return values.get(0);
        }
        IrValue array = to.construct(new Type.Array(parameter.type(), calls.size()), values);
        to.name(array, "each_" + parameter.name());
        return array;
    }

    /** Gives an array for each of the callee's results. */
    private List<IrValue> loop(Function callee, List<IrValue> arguments, int count) {
        List<IrValue> initial = new ArrayList<>();
        for (Type type : callee.resultTypes()) {
            IrValue array = to.undefined(new Type.Array(type, count));
            to.name(array, callee.name() + "_" + callee.header().resultNames().get(initial.size()) + "_at");
            initial.add(array);
        }
        initial.add(Constant.ofInt(0));
        List<IrValue> carried = to.beginLoop(initial);
        List<IrValue> arrays = carried.subList(0, carried.size() - 1);
        IrValue index = carried.get(arrays.size());
        to.exit(to.op(Op.GREATER_EQUAL, index, Constant.ofInt(count)), arrays);
        List<IrValue> results = to.call(
                callee,
                callee.parameters().stream()
                        .map(parameter -> element(arguments.get(parameter.index()), parameter.type(), index))
                        .toList());
        List<IrValue> next = new ArrayList<>();
        for (IrValue array : arrays) {
            next.add(to.insert(array, index, results.get(next.size())));
        }
        next.add(to.op(Op.ADD, index, Constant.ofInt(1)));
        return to.endLoop(next);
    }

    private IrValue element(IrValue argumentOrArray, Type parameter, IrValue index) {
        return argumentOrArray.type().equals(parameter) ? argumentOrArray : to.extract(argumentOrArray, index);
    }
}
