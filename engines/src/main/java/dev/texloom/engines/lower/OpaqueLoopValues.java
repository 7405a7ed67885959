package dev.texloom.engines.lower;

import dev.texloom.compiler.emit.Rewrite;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Hides from FXC what a loop's values start as, since it wrongly takes facts about the start to hold in every iteration.
 * After nested loops it takes a sum that began at 0 for a whole number, and folds the {@code t * t} of a
 * {@code smoothstep} to {@code t}. It takes {@code all = test && all} to stay true, and {@code x = test ? x : 0} to
 * stay as it was. So each start gets a zero that it cannot know:
 *
 * <pre>{@code
 * float opaque_zero = uv.x == 1e30 ? uv.y : 0.0;
 * float least = 2.0 - opaque_zero;
 * for (int i = 0; i < 4; i++) least = min(least, f(i));
 * }</pre>
 *
 * <p>Induction variables stay as they are, so that a driver can still fold an octave's frequency, and so do arrays, of
 * which FXC assumes nothing. Other integers meet the zero in each iteration too: DXC would give {@code sum += i} a
 * closed form in 33 bits, and then refuse its own code.
 */
final class OpaqueLoopValues extends Rewrite {
    /** The space keeps it apart from every parameter of a user's. */
    private static final Global ZERO = Global.parameter("opaque zero", Constant.ofFloat(0));

    /** The carried values whose starts are hidden. An inner loop that starts from one needs nothing more. */
    private final Set<IrValue> opaque = new HashSet<>();

    private OpaqueLoopValues(Function from, Map<Function, Function> done) {
        super(from, new CleanupBuilder(), done);
    }

    /** The entry's first parameter must be the coordinate. */
    static Program run(Program program) {
        Program hidden = program(program, OpaqueLoopValues::new);
        if (!hidden.globalsRead().contains(ZERO)) {
            return hidden;
        }
        return validated(Globals.pass(hidden, List.of(ZERO)).withRoots(entry -> withZero(entry, program.entry())));
    }

    private static Function withZero(Function entry, Function original) {
        Builder to = new CleanupBuilder();
        List<IrValue> arguments = new ArrayList<>(new Rewriter(original, to).parameters());
        IrValue uv = arguments.get(0);
        IrValue never = to.op(Op.EQUAL, to.extract(uv, 0), Constant.ofFloat(1e30f));
        arguments.add(to.op(Op.SELECT, Constant.ofFloat(0), to.extract(uv, 1), never));
        to.name(arguments.get(arguments.size() - 1), ZERO.name());
        return to.finish(original.header(), new Rewriter(entry, to).inline(arguments));
    }

    @Override
    protected List<IrValue> loop(Loop loop) {
        List<IrValue> starts = new ArrayList<>(copiesOf(loop.operands()));
        for (Local carried : loop.carried()) {
            if (!isInductionVariable(loop, carried)) {
                if (!opaque.contains(loop.operand(carried.index()))) {
                    starts.set(carried.index(), hidden(starts.get(carried.index())));
                }
                opaque.add(carried);
            }
        }
        bind(loop.carried(), to.beginLoop(starts));
        List<IrValue> next = new ArrayList<>(block(loop.body()));
        for (Local carried : loop.carried()) {
            if (!isInductionVariable(loop, carried)
                    && carried.type() instanceof Basic type
                    && type.scalar().isInteger()) {
                next.set(
                        carried.index(), to.op(Op.BIT_XOR, next.get(carried.index()), to.convert(ZERO, type.scalar())));
            }
        }
        return to.endLoop(next);
    }

    /** Whether each iteration only adds, subtracts or multiplies by a constant or a uniform. */
    private static boolean isInductionVariable(Loop loop, Local carried) {
        return loop.body().yields().get(carried.index()).definition() instanceof Operation step
                && (step.op() == Op.ADD || step.op() == Op.SUBTRACT || step.op() == Op.MULTIPLY)
                && step.operand(0).equals(carried)
                && !(step.operand(1) instanceof Local);
    }

    private IrValue hidden(IrValue start) {
        Type type = start.type();
        if (type instanceof Type.Array) {
            return start;
        }
        // An emitter declares an undefined value as zero, which FXC would know.
        IrValue value = Operation.match(start, Op.UNDEFINED) == null ? start : Constant.zero(type);
        if (Basic.lanes(type) == 0) {
            return to.construct(
                    type,
                    IntStream.range(0, type.parts())
                            .mapToObj(part -> hidden(to.extract(value, part)))
                            .toList());
        }
        Scalar scalar = value.basic().scalar();
        IrValue zero = to.convert(ZERO, scalar);
        return scalar == Scalar.BOOL
                ? to.op(Op.NOT_EQUAL, value, to.splat(zero, Basic.lanes(type)))
                : to.op(Op.SUBTRACT, value, zero);
    }
}
