package dev.texloom.compiler.lint;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Routine;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Stmt;
import dev.texloom.compiler.typed.Types;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows what one function has certainly written at each point.
 *
 * <p>It is definite assignment, loosened to keep false warnings rare. A loop is assumed to finish one iteration, if its
 * body lets it. A read is early only if nothing before it in the text writes the value, or if the only write stands
 * under a condition and the read does not: two conditional writes may well cover all cases.
 */
final class DefiniteAssignment {
    /** A read that no write precedes on some path, or on any if {@code certain}. */
    record UnassignedRead(List<Integer> missing, Span span, boolean certain, boolean guarded) {
        int[] slots() {
            return missing.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /** A place where the function ends, and what is written on every way there. */
    record Ending(Span span, BitSet written) {}

    /**
     * What a function does.
     *
     * @param touched all that it may write
     */
    record Summary(List<UnassignedRead> earlyReads, List<Ending> endings, BitSet touched) {}

    private record OpenLoop(int depth, BitSet touched) {}

    private final VariableSlots slots;
    private final Map<Signature, Summary> callees;
    private final List<UnassignedRead> earlyReads = new ArrayList<>();
    private final List<Ending> endings = new ArrayList<>();
    private final Map<Variable, Integer> declaredAt = new HashMap<>();
    private final Deque<OpenLoop> loops = new ArrayDeque<>();
    private final BitSet touched = new BitSet();
    private final BitSet touchedTwice = new BitSet();

    /** Null where control cannot be. */
    private @Nullable BitSet written = new BitSet();

    private @Nullable BitSet atBreak;
    private @Nullable BitSet atContinue;
    private int depth;

    private DefiniteAssignment(VariableSlots slots, Map<Signature, Summary> callees) {
        this.slots = slots;
        this.callees = callees;
    }

    /** {@code before} runs first: the initializers of the globals, if the routine is the entry. */
    static Summary of(
            Routine routine, List<Stmt.Declare> before, VariableSlots slots, Map<Signature, Summary> callees) {
        DefiniteAssignment writes = new DefiniteAssignment(slots, callees);
        before.forEach(writes::run);
        for (int i = 0; i < routine.parameters().size(); i++) {
            if (routine.signature().directions().get(i).reads()) {
                writes.write(slots.of(routine.parameters().get(i)));
            }
        }
        writes.run(routine.body());
        Span body = routine.body().span();
        writes.end(new Span(body.file(), Math.max(body.start(), body.end() - 1), body.end()));
        return new Summary(writes.earlyReads, writes.endings, writes.touched);
    }

    private void run(Stmt statement) {
        if (statement instanceof Stmt.If branch) {
            branch(branch.condition(), () -> run(branch.then()), () -> run(branch.otherwise()));
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            choose(choice);
        } else {
            statement.expressions().forEach(this::evaluate);
            statement.statements().forEach(this::run);
            finish(statement);
        }
    }

    private void finish(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            declaredAt.put(declare.variable(), depth);
            if (declare.initializer() != null) {
                write(slots.of(declare.variable()));
            }
        } else if (statement instanceof Stmt.Return) {
            end(statement.span());
        } else if (statement instanceof Stmt.Break) {
            atBreak = meet(atBreak, written);
            written = null;
        } else if (statement instanceof Stmt.Continue) {
            atContinue = meet(atContinue, written);
            written = null;
        } else if (statement instanceof Stmt.Discard) {
            written = null;
        }
    }

    private void end(Span span) {
        if (written != null) {
            endings.add(new Ending(span, written));
        }
        written = null;
    }

    private void branch(Expr condition, Runnable then, Runnable otherwise) {
        evaluate(condition);
        Constant known = condition.constant();
        if (known != null) {
            (known.isZero() ? otherwise : then).run();
            return;
        }
        BitSet before = meet(null, written);
        depth++;
        then.run();
        BitSet afterThen = written;
        written = before;
        otherwise.run();
        depth--;
        written = meet(afterThen, written);
    }

    private void choose(Stmt.Switch choice) {
        evaluate(choice.selector());
        BitSet before = written;
        BitSet outerBreak = atBreak;
        atBreak = choice.cases().stream().anyMatch(Stmt.Case::isDefault) ? null : meet(null, before);
        depth++;
        for (Stmt.Case group : choice.cases()) {
            written = meet(null, before);
            run(group.body());
        }
        depth--;
        written = meet(atBreak, written);
        atBreak = outerBreak;
    }

    private void loop(Stmt.Loop loop) {
        BitSet inLoop = touchedBy(loop);
        BitSet outerBreak = atBreak;
        BitSet outerContinue = atContinue;
        atBreak = null;
        atContinue = null;
        loops.push(new OpenLoop(depth, inLoop));
        if (loop.testsFirst()) {
            evaluate(loop.condition());
        }
        BitSet atEntry = meet(null, written);
        run(loop.body());
        loops.pop();
        written = afterLoop(loop, atEntry, meet(atContinue, written));
        atBreak = outerBreak;
        atContinue = outerContinue;
        loop.expressions().forEach(this::evaluate);
    }

    private @Nullable BitSet afterLoop(Stmt.Loop loop, @Nullable BitSet atEntry, @Nullable BitSet afterIteration) {
        Constant condition = loop.condition().constant();
        if (condition != null && !condition.isZero()) {
            // Only a `break` ends it, perhaps after some whole iterations.
            if (atBreak != null && afterIteration != null) {
                atBreak.or(afterIteration);
            }
            return atBreak;
        }
        return afterIteration != null ? afterIteration : atBreak != null ? atBreak : atEntry;
    }

    private BitSet touchedBy(Stmt.Loop loop) {
        BitSet found = new BitSet();
        loop.walkExpressions(expression -> {
            expression.forEachTarget(target -> Arrays.stream(slots.of(target)).forEach(found::set));
            if (expression instanceof Expr.Call call) {
                found.or(summaryOf(call).touched());
            }
        });
        return found;
    }

    private void evaluate(Expr expression) {
        if (expression.constant() != null) {
            return;
        }
        if (expression.root() != null) {
            evaluateIndices(expression);
            read(slots.of(expression), expression.span(), false);
        } else if (expression instanceof Expr.Assignment assignment) {
            evaluate(assignment.value());
            if (assignment.op() == null) {
                evaluateIndices(assignment.target());
            } else {
                evaluate(assignment.target());
            }
            write(slots.of(assignment.target()));
        } else if (expression instanceof Expr.Invocation call) {
            invoke(call);
        } else if (expression instanceof Expr.Conditional choice) {
            branch(choice.condition(), () -> evaluate(choice.whenTrue()), () -> evaluate(choice.whenFalse()));
        } else if (expression instanceof Expr.Operation operation
                && (operation.op() == Op.AND || operation.op() == Op.OR)) {
            evaluate(operation.operands().get(0));
            depth++;
            evaluate(operation.operands().get(1));
            depth--;
        } else {
            expression.children().forEach(this::evaluate);
        }
    }

    private void evaluateIndices(Expr place) {
        for (Expr part = place;
                !(part instanceof Expr.Use);
                part = part.children().get(0)) {
            if (part instanceof Expr.Index index) {
                evaluate(index.index());
            }
        }
    }

    /** An {@code inout} argument is often only written, so passing one is no read. */
    private void invoke(Expr.Invocation call) {
        for (int i = 0; i < call.arguments().size(); i++) {
            if (call.direction(i).writes()) {
                evaluateIndices(call.arguments().get(i));
            } else {
                evaluate(call.arguments().get(i));
            }
        }
        if (call instanceof Expr.Call own) {
            applyCallee(summaryOf(own));
        }
        call.forEachTarget(target -> write(slots.of(target)));
    }

    private Summary summaryOf(Expr.Call call) {
        return Objects.requireNonNull(callees.get(call.callee()));
    }

    /** Applies the summary of a callee, which mentions globals only. */
    private void applyCallee(Summary callee) {
        callee.earlyReads().forEach(early -> read(early.slots(), early.span(), early.guarded()));
        BitSet always = null;
        for (Ending ending : callee.endings()) {
            always = meet(always, ending.written());
        }
        touched.or(callee.touched());
        touchedTwice.or(callee.touched());
        if (always == null) {
            written = null;
        } else if (written != null) {
            written.or(always);
        }
    }

    private void write(int[] targets) {
        for (int slot : targets) {
            (touched.get(slot) ? touchedTwice : touched).set(slot);
            if (written != null) {
                written.set(slot);
            }
        }
    }

    private void read(int[] sources, Span span, boolean guardedInCallee) {
        Variable variable = slots.owner(sources[0]);
        BitSet known = written;
        if (known == null || !startsUnwritten(variable)) {
            return;
        }
        int reach = guardedInCallee ? depth + 1 : depth;
        int[] missing = Arrays.stream(sources)
                .filter(slot -> !known.get(slot) && !touchedTwice.get(slot) && !anEarlierIterationMayWrite(slot, reach))
                .toArray();
        int[] never = Arrays.stream(missing).filter(slot -> !touched.get(slot)).toArray();
        if (never.length > 0) {
            earlyReads.add(new UnassignedRead(Arrays.stream(never).boxed().toList(), span, true, reach > 0));
        } else if (missing.length > 0 && variable.isLocal() && reach <= declaredAt.getOrDefault(variable, 0)) {
            earlyReads.add(new UnassignedRead(Arrays.stream(missing).boxed().toList(), span, false, reach > 0));
        }
    }

    private static boolean startsUnwritten(Variable variable) {
        return switch (variable.storage()) {
            case LOCAL, ARGUMENT, GLOBAL, OUTPUT -> !Types.isOpaque(variable.type());
            case PARAMETER, INPUT, COORDINATE, PROVIDED -> false;
        };
    }

    private boolean anEarlierIterationMayWrite(int slot, int reach) {
        return loops.stream()
                .anyMatch(loop -> loop.depth() < reach && loop.touched().get(slot));
    }

    /** The meet of the states of two paths, as a new set. */
    private static @Nullable BitSet meet(@Nullable BitSet one, @Nullable BitSet other) {
        BitSet first = one == null ? other : one;
        if (first == null) {
            return null;
        }
        BitSet both = (BitSet) first.clone();
        both.and(other == null ? first : other);
        return both;
    }
}
