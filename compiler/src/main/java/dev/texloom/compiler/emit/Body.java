package dev.texloom.compiler.emit;

import dev.texloom.compiler.emit.Assignments.Move;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Value;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints a function's code as statements. A value takes over the variable of one that it replaces once that one is dead,
 * which restores the author's assignments and updates arrays in place.
 */
public final class Body {
    private final Syntax syntax;
    private final Names names;
    private final Lines lines;
    private final Layout layout;
    private final Expressions expressions;
    private final Assignments assignments;
    private final Set<String> readOnly = new HashSet<>();
    /** The still unused variable of a branch's result, for the value that an arm will yield to it. */
    private final Map<Local, String> destinations = new HashMap<>();

    private String instance;

    /** Prints the statements of a function whose parameters have the given names, and returns its results. */
    public static List<Expression> print(
            Function function, List<String> parameters, Syntax syntax, Names names, Lines lines) {
        Body body = new Body(function, syntax, names, lines);
        for (Local parameter : function.parameters()) {
            body.expressions.bind(parameter, parameters.get(parameter.index()));
        }
        parameters.forEach(names::claim);
        body.readOnly.addAll(parameters);
        body.statements(body.statementsOf(function.body()));
        return body.expressions.of(function.body().yields());
    }

    /** Whether a function's first result is its return value. Every other result is an {@code out} parameter. */
    public static boolean returnsFirst(Function function) {
        List<String> results = function.header().resultNames();
        return results.size() == 1 || (!results.isEmpty() && results.get(0).isEmpty());
    }

    private Body(Function function, Syntax syntax, Names names, Lines lines) {
        this.syntax = syntax;
        this.names = names;
        this.lines = lines;
        this.layout = new Layout(function, syntax);
        this.expressions = new Expressions(function, syntax, layout);
        this.assignments = new Assignments(syntax, layout, expressions, names, lines);
        this.instance = function.header().instance();
    }

    private List<Instruction> statementsOf(Block block) {
        List<Instruction> statements = new ArrayList<>(block.instructions());
        statements.removeIf(instruction -> !layout.isStatement(instruction));
        return statements;
    }

    private void statements(List<Instruction> statements) {
        for (Instruction statement : statements) {
            statement(statement);
        }
    }

    private void statement(Instruction instruction) {
        String from = instruction.origin().instance();
        if (!from.isEmpty() && !from.equals(instance)) {
            instance = from;
            lines.paragraph();
            lines.add("// " + Names.legal(from));
        }
        if (instruction instanceof If branch) {
            branch(branch);
        } else if (instruction instanceof Loop loop) {
            loop(loop);
        } else if (instruction instanceof Call call && call.results().size() != 1) {
            call(call);
        } else {
            expressions.bind(instruction.result(), define(instruction));
        }
    }

    /** Prints an instruction with one result, and returns the variable that holds it. */
    private String define(Instruction instruction) {
        Local result = instruction.result();
        Op op = instruction instanceof Operation operation ? operation.op() : null;
        if (op == Op.UNDEFINED) {
            return assignments.declare(result);
        } else if (op == Op.INSERT) {
            return insert(instruction);
        } else if (op == Op.COPY && instruction.operand(0) instanceof Constant value && !layout.isPinned(result)) {
            String name = names.fresh(result.name());
            readOnly.add(name);
            lines.add(syntax.constantDeclaration(result.type(), name) + " = "
                    + syntax.constant(value).text() + ";");
            return name;
        }
        List<Local> read = new ArrayList<>();
        if (!result.name().isEmpty() && assignments.isAssignable(result.type())) {
            instruction.operands().forEach(operand -> layout.variablesIn(operand, read::add));
        }
        for (Local old : read) {
            String variable = reusable(old, result);
            if (variable != null && layout.isDeadAt(old, instruction)) {
                lines.add(assignments.assignment(variable, instruction) + ";");
                return variable;
            }
        }
        return assignments.declare(result, expressions.computing(instruction));
    }

    /** The variable of an old value, if it may be written and would not mislead as the name of the new one. */
    private @Nullable String reusable(Value old, Local successor) {
        String variable = expressions.variable(old);
        boolean fits = old instanceof Local local
                && local.type().equals(successor.type())
                && (local.name().equals(successor.name()) || successor.type() instanceof Type.Array);
        return fits && !readOnly.contains(variable) ? variable : null;
    }

    private String insert(Instruction insert) {
        Value whole = insert.operand(0);
        String variable = reusable(whole, insert.result());
        if (variable == null || !layout.isDeadAt((Local) whole, insert)) {
            variable = assignments.declare(insert.result(), whole);
        }
        Expression target = expressions.part(Expression.primary(variable, whole.type()), insert.operand(1));
        lines.add(target.text() + " = " + expressions.of(insert.operand(2)).text() + ";");
        return variable;
    }

    private void call(Call call) {
        List<Local> outputs = call.results()
                .subList(returnsFirst(call.callee()) ? 1 : 0, call.results().size());
        outputs.forEach(output -> expressions.bind(output, assignments.declare(output)));
        Expression text = syntax.call(call.callee(), expressions.of(call.operands()), expressions.of(outputs));
        if (returnsFirst(call.callee())) {
            expressions.bind(call.result(), assignments.declare(call.result(), text));
        } else {
            lines.add(text.text() + ";");
        }
    }

    private void branch(If branch) {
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
        List<Instruction> statements = statementsOf(last);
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
        return statementsOf(arm).isEmpty()
                && assignments.moves(targets, arm.yields()).isEmpty();
    }

    private void arm(Block arm, List<String> targets) {
        statements(statementsOf(arm));
        assignments.parallel(assignments.moves(targets, arm.yields()));
    }

    /** The variable for a branch's result: that of a value which some path leaves as it is, or else a new one. */
    private String target(If branch, Local result, List<String> taken) {
        for (Local old : unchanged(result)) {
            String variable = reusable(old, result);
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

    /** The values from before a branch that one of its results is, or is an update of, on some path. */
    private List<Local> unchanged(Local result) {
        List<Local> found = new ArrayList<>();
        Set<Value> seen = new HashSet<>();
        Deque<Value> open = new ArrayDeque<>(List.of(result));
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

    private void loop(Loop loop) {
        List<Instruction> statements = statementsOf(loop.body());
        Exit first = loop.exits().get(0);
        if (syntax.hasDoWhile()
                && statements.indexOf(first) == statements.size() - 1
                && seesOnlyNextValues(loop, first)) {
            doWhile(loop, statements.subList(0, statements.size() - 1), first);
            return;
        }
        Local counter = statements.get(0) == first ? counter(loop, first) : null;
        List<String> carried = carry(loop, counter);
        List<String> results = new ArrayList<>();
        boolean testsFirst = statements.get(0) == first;
        for (Local result : loop.results()) {
            Value value = first.values().get(result.index());
            String variable = loop.carried().contains(value) ? expressions.variable(value) : null;
            if (value instanceof Local local && loop.body().encloses(local.block())) {
                testsFirst &= variable != null && !results.contains(variable);
                results.add(variable != null && !results.contains(variable) ? variable : assignments.declare(result));
            } else {
                results.add(assignments.declare(result, value));
            }
        }
        String test = testsFirst ? expressions.negated(first.condition()).text() : syntax.endless();
        if (counter == null) {
            lines.open("while (" + test + ")");
        } else {
            String name = carried.get(counter.index());
            String start = syntax.declaration(counter.type(), name) + " = "
                    + expressions.of(loop.operand(counter.index())).text();
            String step =
                    assignments.assignment(new Move(name, loop.body().yields().get(counter.index())));
            lines.open("for (" + start + "; " + test + "; " + step + ")");
        }
        for (Instruction statement : statements.subList(testsFirst ? 1 : 0, statements.size())) {
            if (statement instanceof Exit exit) {
                exit(exit, results);
            } else {
                statement(statement);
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

    /** Whether an exit reads nothing from within its loop but what the next round would start with. */
    private boolean seesOnlyNextValues(Loop loop, Exit exit) {
        List<Value> next = loop.body().yields();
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
        List<Value> next = loop.body().yields();
        List<String> carried = carry(loop, null);
        lines.open("do");
        statements(statements);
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
            Value initial = loop.operand(local.index());
            String variable = reusable(initial, local);
            if (local == counter) {
                variable = names.fresh(local.name().isEmpty() ? "i" : local.name());
            } else if (variable == null || carried.contains(variable) || !layout.isDeadAt((Local) initial, loop)) {
                variable = assignments.declare(local, initial);
            }
            carried.add(variable);
            expressions.bind(local, variable);
        }
        return carried;
    }

    /** A carried value that can stand in the head of a {@code for}: tested first, stepped by a constant, dead after. */
    private @Nullable Local counter(Loop loop, Exit first) {
        List<Local> tested = new ArrayList<>();
        layout.variablesIn(first.condition(), tested::add);
        for (Local local : loop.carried()) {
            Value next = loop.body().yields().get(local.index());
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
