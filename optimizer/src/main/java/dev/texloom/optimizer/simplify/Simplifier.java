package dev.texloom.optimizer.simplify;

import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.builtin.Kernel;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Evaluator;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A builder that simplifies each instruction, and reuses an equal value that is in scope (value numbering). */
public final class Simplifier extends Builder {
    private final boolean approximate;
    private final Work.Estimator work;
    private final Ranges ranges = new Ranges();
    private final Map<ValueKey, List<IrValue>> numbered = new HashMap<>();
    /** The conditions of the branches around the current block. */
    private final Map<IrValue, Constant> decided = new HashMap<>();

    public Simplifier(boolean approximate, Work.Estimator work) {
        this.approximate = approximate;
        this.work = work;
    }

    public Ranges ranges() {
        return ranges;
    }

    @Override
    protected boolean keepsDeadCode() {
        return false;
    }

    @Override
    public IrValue operation(Op op, Type type, List<IrValue> given) {
        IrValue simpler = Evaluator.foldIfDefined(op, type, given);
        if (simpler == null && op.kernel() == Kernel.None.STRUCTURAL) {
            simpler = Aggregates.simplify(this, op, given);
        }
        boolean wide = op.isLanewise() && Basic.lanes(type) > 1;
        if (simpler == null && wide) {
            simpler = LaneNarrowing.narrow(this, op, (Basic) type, given);
        }
        if (simpler != null) {
            return simpler;
        }
        List<IrValue> operands = wide ? LaneNarrowing.unsplat(this, given) : given;
        if (op.isCommutative()
                && operands.get(0) instanceof Constant first
                && first.basic().scalar().isInteger()) {
            operands = List.of(operands.get(1), first);
        }
        simpler = Basic.lanes(type) > 0 ? rewrite(op, (Basic) type, operands) : null;
        return simpler != null ? simpler : decide(number(op, type, operands));
    }

    private @Nullable IrValue rewrite(Op op, Basic type, List<IrValue> operands) {
        List<Rule> rules = Rules.of(op);
        if (rules.isEmpty()) {
            return null;
        }
        Match match = new Match(ranges);
        for (Rule rule : rules) {
            if ((rule.exact() || approximate) && match.matches(rule, operands)) {
                return splat(match.build(rule.result(), type.scalar(), this), type.rows());
            }
        }
        return null;
    }

    /** A condition's constant value, if the ranges of its operands or a branch around it settle it. */
    private IrValue decide(IrValue value) {
        if (value.type() != Basic.BOOL) {
            return value;
        }
        Interval range = ranges.of(value);
        return range.isPoint()
                ? Constant.ofBool(range.low() != 0)
                : Objects.requireNonNullElse(decided.get(value), value);
    }

    private IrValue number(Op op, Type type, List<IrValue> operands) {
        // An update stays where it is, so that it can be done in place.
        if (op == Op.INSERT || op == Op.UNDEFINED) {
            return placeOperation(current(), op, type, operands);
        }
        ValueKey key = new ValueKey(op == Op.CONSTRUCT ? type : op, operands);
        List<IrValue> known = visible(key);
        if (known != null) {
            return known.get(0);
        }
        IrValue value = placeOperation(hoistTarget(operands, isSafeAnywhere(op, operands)), op, type, operands);
        numbered.put(key, List.of(value));
        return value;
    }

    /** Whether an operation may be speculated: run even where the branch around it is not taken. */
    public static boolean isSafeAnywhere(Op op, List<IrValue> operands) {
        return switch (op) {
            case EXTRACT, INSERT -> operands.get(1) instanceof Constant;
            case TEXTURE, FETCH -> false;
            default -> true;
        };
    }

    @Override
    public IrValue gather(List<IrValue> sources, int[] lanes) {
        IrValue[] origins = new IrValue[lanes.length];
        int[] indexes = new int[lanes.length];
        for (int i = 0; i < lanes.length; i++) {
            Lane lane = Lane.of(sources.get(i), lanes[i]);
            origins[i] = lane.source();
            indexes[i] = lane.index();
        }
        return super.gather(List.of(origins), indexes);
    }

    @Override
    protected IrValue newGather(Basic type, List<IrValue> sources, int[] lanes) {
        int packed = 0;
        for (int lane : lanes) {
            packed = packed * 4 + lane;
        }
        ValueKey key = new ValueKey(packed, sources);
        List<IrValue> known = visible(key);
        if (known != null) {
            return known.get(0);
        }
        IrValue value = placeGather(hoistTarget(sources, true), type, sources, lanes);
        numbered.put(key, List.of(value));
        return value;
    }

    @Override
    public List<IrValue> call(Function callee, List<IrValue> arguments) {
        ValueKey key = new ValueKey(callee, arguments);
        List<IrValue> results = callee.resultTypes().isEmpty() ? List.of() : visible(key);
        if (results == null) {
            Block target = hoistTarget(arguments, false);
            results =
                    placeCall(target == current() || work.of(callee).bounded() ? target : current(), callee, arguments);
            numbered.put(key, results);
        }
        return results;
    }

    @Override
    public List<IrValue> ifElse(IrValue condition, Supplier<List<IrValue>> then, Supplier<List<IrValue>> otherwise) {
        if (decide(condition) instanceof Constant known) {
            return known.isZero() ? otherwise.get() : then.get();
        }
        List<IrValue> results = new ArrayList<>(super.ifElse(
                condition,
                () -> given(condition, Constant.TRUE, then),
                () -> given(condition, Constant.FALSE, otherwise)));
        for (int i = 0; i < results.size(); i++) {
            If branch = (If) Objects.requireNonNull(results.get(i).definition());
            if (branch.then().yields().get(i).equals(branch.otherwise().yields().get(i))) {
                results.set(i, branch.then().yields().get(i));
            }
        }
        return results;
    }

    @Override
    public List<IrValue> endLoop(List<IrValue> next) {
        List<IrValue> results = new ArrayList<>(super.endLoop(next));
        if (!results.isEmpty() && results.get(0).definition() instanceof Loop loop) {
            List<Exit> exits = loop.exits();
            for (Local result : loop.results()) {
                IrValue left = exits.get(0).values().get(result.index());
                if (isVisible(left)
                        && exits.stream()
                                .allMatch(exit -> left.equals(exit.values().get(result.index())))) {
                    results.set(result.index(), left);
                }
            }
        }
        return results;
    }

    private List<IrValue> given(IrValue condition, Constant outcome, Supplier<List<IrValue>> arm) {
        decided.put(condition, outcome);
        List<IrValue> values = arm.get();
        decided.remove(condition);
        return values;
    }

    private @Nullable List<IrValue> visible(ValueKey key) {
        List<IrValue> known = numbered.get(key);
        return known != null && isVisible(known.get(0)) ? known : null;
    }

    private boolean isVisible(IrValue value) {
        return !(value instanceof Local local) || local.block().encloses(current());
    }

    /**
     * The block to which loop-invariant code is hoisted: just outside the outermost loop in which the operands do not
     * vary. It passes a branch on the way only with {@code mayLeaveBranches}.
     */
    private Block hoistTarget(List<IrValue> operands, boolean mayLeaveBranches) {
        Block target = current();
        int deepest = 0;
        for (int i = 0; target.depth() > 0 && i < operands.size(); i++) {
            if (operands.get(i) instanceof Local local) {
                deepest = Math.max(deepest, local.block().depth());
            }
        }
        for (Block block = target; block.depth() > deepest && (mayLeaveBranches || block.isLoopBody()); ) {
            Block parent = Objects.requireNonNull(block.parent());
            target = block.isLoopBody() ? parent : target;
            block = parent;
        }
        return target;
    }
}
