package dev.texloom.compiler.emit;

import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints a function's SSA code as statements. A new value reuses the variable of the one that it replaces, once that is
 * dead. This restores the author's assignments, and updates arrays in place:
 *
 * <pre>{@code
 * sum_2 = sum_1 + x;   // is printed as: sum += x;
 * }</pre>
 */
public final class BodyPrinter {
    final Syntax syntax;
    final Names names;
    final Lines lines;
    final VariableLayout layout;
    final ExpressionPrinter expressions;
    final Assignments assignments;
    private final BranchPrinter branches;
    private final LoopPrinter loops;
    private final Set<String> readOnly = new HashSet<>();

    private String instance;

    /** Prints the statements of a function whose parameters have the given names, and returns its results. */
    public static List<ExpressionText> print(
            Function function, List<String> parameters, Syntax syntax, Names names, Lines lines) {
        BodyPrinter body = new BodyPrinter(function, syntax, names, lines);
        for (Local parameter : function.parameters()) {
            body.expressions.bind(parameter, parameters.get(parameter.index()));
        }
        parameters.forEach(names::claim);
        body.readOnly.addAll(parameters);
        body.statements(body.layout.statementsOf(function.body()));
        return body.expressions.of(function.body().yields());
    }

    /** Whether a function's first result is its return value. Every other result is an {@code out} parameter. */
    public static boolean returnsFirst(Function function) {
        List<String> results = function.header().resultNames();
        return results.size() == 1 || (!results.isEmpty() && results.get(0).isEmpty());
    }

    private BodyPrinter(Function function, Syntax syntax, Names names, Lines lines) {
        this.syntax = syntax;
        this.names = names;
        this.lines = lines;
        this.layout = new VariableLayout(function, syntax);
        this.expressions = new ExpressionPrinter(function, syntax, layout);
        this.assignments = new Assignments(syntax, layout, expressions, names, lines);
        this.branches = new BranchPrinter(this);
        this.loops = new LoopPrinter(this);
        this.instance = function.header().instance();
    }

    void statements(List<Instruction> statements) {
        for (Instruction statement : statements) {
            statement(statement);
        }
    }

    void statement(Instruction instruction) {
        String from = instruction.origin().instance();
        if (!from.isEmpty() && !from.equals(instance)) {
            instance = from;
            lines.paragraph();
            lines.add("// " + Names.legal(from));
        }
        if (instruction instanceof If branch) {
            branches.print(branch);
        } else if (instruction instanceof Loop loop) {
            loops.print(loop);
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

    /**
     * The variable of {@code old}, if {@code successor} may reuse it: it is writable, and the two have one type and one
     * name. Arrays need not share a name.
     */
    @Nullable
    String reusable(IrValue old, Local successor) {
        String variable = expressions.variable(old);
        boolean fits = old instanceof Local local
                && local.type().equals(successor.type())
                && (local.name().equals(successor.name()) || successor.type() instanceof Type.Array);
        return fits && !readOnly.contains(variable) ? variable : null;
    }

    private String insert(Instruction insert) {
        IrValue whole = insert.operand(0);
        String variable = reusable(whole, insert.result());
        if (variable == null || !layout.isDeadAt((Local) whole, insert)) {
            variable = assignments.declare(insert.result(), whole);
        }
        ExpressionText target = expressions.part(ExpressionText.primary(variable, whole.type()), insert.operand(1));
        lines.add(target.text() + " = " + expressions.of(insert.operand(2)).text() + ";");
        return variable;
    }

    private void call(Call call) {
        List<Local> outputs = call.results()
                .subList(returnsFirst(call.callee()) ? 1 : 0, call.results().size());
        outputs.forEach(output -> expressions.bind(output, assignments.declare(output)));
        ExpressionText text = syntax.call(call.callee(), expressions.of(call.operands()), expressions.of(outputs));
        if (returnsFirst(call.callee())) {
            expressions.bind(call.result(), assignments.declare(call.result(), text));
        } else {
            lines.add(text.text() + ";");
        }
    }
}
