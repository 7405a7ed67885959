package dev.texloom.engines.lower;

import dev.texloom.compiler.emit.Rewrite;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shows FXC that a loop's floats may have a fraction. It assumes that a carried value (a phi) which starts as a whole
 * number stays one, and notices the opposite only where the next value does not come through another phi. After nested
 * loops it thus folds {@code frac(sum)} to 0, and the {@code t * t} of a {@code smoothstep} to {@code t}. A select that
 * changes no value ends the assumption:
 *
 * <pre>{@code
 * for (y) { for (x) sum += f(x, y); }  ->  for (y) { for (x) sum += f(x, y); sum = sum == 0.5 ? 0.5 : sum; }
 * }</pre>
 */
final class FractionalPhis extends Rewrite {
    private FractionalPhis(Function from, Map<Function, Function> done) {
        super(from, new CleanupBuilder(), done);
    }

    static Program run(Program program) {
        return program(program, FractionalPhis::new);
    }

    @Override
    protected List<IrValue> loop(Loop loop) {
        bind(loop.carried(), to.beginLoop(copiesOf(loop.operands())));
        List<IrValue> next = new ArrayList<>(block(loop.body()));
        for (Local phi : loop.carried()) {
            if (readsAnotherPhi(loop.body(), phi)) {
                next.set(phi.index(), fractional(next.get(phi.index())));
            }
        }
        return to.endLoop(next);
    }

    /** Follows the floats from which the next value is made. An inner loop's results are phis too. */
    private static boolean readsAnotherPhi(Block body, Local phi) {
        Set<IrValue> seen = new HashSet<>(Set.of(phi));
        Deque<IrValue> pending = new ArrayDeque<>(List.of(body.yields().get(phi.index())));
        while (!pending.isEmpty()) {
            if (pending.pop() instanceof Local local
                    && hasFloats(local.type())
                    && body.encloses(local.block())
                    && seen.add(local)) {
                Instruction definition = local.definition();
                if (definition == null || definition instanceof Loop || callsLoop(definition)) {
                    return true;
                }
                pending.addAll(definition.operands());
                definition.blocks().forEach(arm -> pending.add(arm.yields().get(local.index())));
            }
        }
        return false;
    }

    private static boolean callsLoop(Instruction instruction) {
        return instruction instanceof Call call
                && Function.calleesFirst(List.of(call.callee())).stream().anyMatch(FractionalPhis::hasLoop);
    }

    private static boolean hasLoop(Function function) {
        List<Instruction> instructions = new ArrayList<>();
        function.body().walk(instructions::add);
        return instructions.stream().anyMatch(Loop.class::isInstance);
    }

    /** Arrays do not count: FXC keeps one that a loop writes in memory, and assumes nothing about it. */
    private static boolean hasFloats(Type type) {
        return type instanceof Type.Struct struct
                ? struct.fields().stream().anyMatch(field -> hasFloats(field.type()))
                : type instanceof Basic basic && basic.scalar() == Scalar.FLOAT;
    }

    private IrValue fractional(IrValue value) {
        Type type = value.type();
        if (!hasFloats(type)) {
            return value;
        } else if (Basic.lanes(type) == 0) {
            return to.operation(
                    Op.CONSTRUCT,
                    type,
                    IntStream.range(0, type.parts())
                            .mapToObj(part -> fractional(to.extract(value, part)))
                            .toList());
        }
        IrValue half = to.splat(Constant.ofFloat(0.5f), Basic.lanes(type));
        return to.op(Op.SELECT, value, half, to.op(Op.EQUAL, value, half));
    }
}
