package dev.texloom.compiler.emit;

import java.util.ArrayList;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import dev.texloom.optimizer.ir.Local;
import java.util.Map;
import java.util.Objects;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.builtin.Overload;
import java.util.function.Predicate;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Scalar;
import java.util.StringJoiner;
import dev.texloom.optimizer.type.Type;
import dev.texloom.optimizer.ir.Value;
/** GLSL's spelling, for one shader. It collects the structs and tables that its text refers to. Dialects extend it. */
public class GlslSyntax implements Syntax {
    /** The name of a struct and of its fields in the shader. */
    private record Spelling(String name, List<String> fields) {}

    private final Predicate<String> reserved;
    private final Names names;
    private final Map<Type.Struct, Spelling> structs = new HashMap<>();
    private final Map<Constant, String> tables = new HashMap<>();
    private final Map<Object, String> symbols = new HashMap<>();
    private final Lines structDeclarations = new Lines();
    private final Lines tableDeclarations = new Lines();
    private boolean needs430;

    public GlslSyntax(Predicate<String> reserved) {
        this.reserved = reserved;
        this.names = new Names(reserved);
    }

    @Override
    public final Names names() {
        return names;
    }

    /** Says what text stands for a global, or what a function is called. */
    public final void define(Object globalOrFunction, String text) {
        symbols.put(globalOrFunction, text);
    }

    public final String nameOf(Object globalOrFunction) {
        return Objects.requireNonNull(symbols.get(globalOrFunction), globalOrFunction::toString);
    }

    /** Declares the structs and tables of a program now, so that no local that is named later hides one. */
    public final void declareTypesAndTables(Program program) {
        for (Global uniform : program.uniforms()) {
            type(uniform.type());
        }
        for (Function function : program.functions()) {
            function.parameters().forEach(this::declareFor);
            function.body().yields().forEach(this::declareFor);
            function.body().walk(instruction -> {
                instruction.operands().forEach(this::declareFor);
                instruction.results().forEach(this::declareFor);
                instruction.blocks().forEach(block -> block.yields().forEach(this::declareFor));
            });
        }
    }

    private void declareFor(Value value) {
        if (!(value.type() instanceof Basic)) {
            type(value.type());
            if (value instanceof Constant constant && constant.type() instanceof Type.Array && !constant.isZero() && !tables.containsKey(constant)) {
                String name = names.fresh("table");
                tableDeclarations.add(constantDeclaration(constant.type(), name) + " = " + literal(constant).text() + ";");
                tables.put(constant, name);
            }
        }
    }

    public final Lines structs() {
        return structDeclarations;
    }

    public final Lines tables() {
        return tableDeclarations;
    }

    /** Whether the text so far uses something that GLSL 3.30 lacks. */
    public final boolean needs430() {
        return needs430;
    }

    public String type(Type type) {
        return type instanceof Type.Array ? type(innermost(type)) + dimensions(type)
                : type instanceof Type.Struct struct ? spelling(struct).name() : type.toString();
    }

    @Override
    public String declaration(Type type, String name) {
        return type(innermost(type)) + " " + name + dimensions(type);
    }

    @Override
    public String constantDeclaration(Type type, String name) {
        return "const " + declaration(type, name);
    }

    private static Type innermost(Type type) {
        return type instanceof Type.Array array ? innermost(array.element()) : type;
    }

    private String dimensions(Type type) {
        if (!(type instanceof Type.Array array)) {
            return "";
        }
        needs430 |= array.element() instanceof Type.Array;
        return "[" + array.length() + "]" + dimensions(array.element());
    }

    private Spelling spelling(Type.Struct struct) {
        Spelling known = structs.get(struct);
        if (known != null) {
            return known;
        }
        struct.fields().forEach(field -> type(field.type()));
        Names members = new Names(word -> reserved.test(word) && Op.named(word).isEmpty());
        Spelling spelling = new Spelling(
                names.fresh(struct.name().isEmpty() ? "Struct" : struct.name()),
                struct.fields().stream().map(field -> members.fresh(field.name())).toList());
        structs.put(struct, spelling);
        structDeclarations.paragraph();
        structDeclarations.open("struct " + spelling.name());
        for (int i = 0; i < struct.parts(); i++) {
            structDeclarations.add(declaration(struct.part(i), spelling.fields().get(i)) + ";");
        }
        structDeclarations.close(";");
        return spelling;
    }

    @Override
    public Expression constant(Constant constant) {
        String table = constant.type() instanceof Type.Array ? tables.get(constant) : null;
        return table != null ? Expression.primary(table, constant.type()) : literal(constant);
    }

    /** A constant written out, with no reference to a table. */
    public Expression literal(Constant constant) {
        Type type = constant.type();
        if (Basic.lanes(type) == 1) {
            String text = scalar(constant);
            return new Expression(text, type, text.startsWith("-") ? Expression.UNARY : Expression.PRIMARY);
        }
        List<Expression> parts = new ArrayList<>();
        for (int i = 0; i < (Basic.lanes(type) > 1 && constant.isUniform() ? 1 : type.parts()); i++) {
            parts.add(literal(constant.part(i)));
        }
        return Expression.call(type(type), type, parts);
    }

    protected String scalar(Constant constant) {
        int bits = constant.bits(0);
        return switch (constant.basic().scalar()) {
            case FLOAT -> Double.isFinite(constant.number(0))
                    ? Floats.literal(Float.intBitsToFloat(bits))
                    : "uintBitsToFloat(0x" + Integer.toHexString(bits) + "u)";
            case INT -> bits == Integer.MIN_VALUE ? "(-2147483647 - 1)" : constant.toString();
            case UINT -> constant.number(0) >= 1 << 24 ? "0x" + Integer.toHexString(bits) + "u" : constant.toString();
            case BOOL -> constant.toString();
        };
    }

    @Override
    public Expression global(Global global) {
        return Expression.primary(nameOf(global), global.type());
    }

    @Override
    public Expression operation(Op op, Type type, List<Expression> operands) {
        needs430 |= isFrom430(op);
        Expression first = operands.get(0);
        if (op == Op.CONSTRUCT || op.isConversion()) {
            return Expression.call(type(type), type, operands);
        } else if (op == Op.TEXTURE) {
            return Expression.call("texture", type, operands);
        } else if (op == Op.TEXTURE_SIZE) {
            return Expression.primary("textureSize(" + first.text() + ", 0)", type);
        } else if (op == Op.SELECT) {
            return select((Basic) type, first, operands.get(1), operands.get(2));
        }
        List<Expression> fitted = fit(op, type, operands);
        if (op.operator().isEmpty() || (!op.function().isEmpty() && Basic.lanes(type) > 1)) {
            return Expression.call(op.function(), type, fitted);
        }
        return fitted.size() == 1 ? Expression.prefix(op.operator(), first) : Expression.infix(fitted.get(0), op.operator(), fitted.get(1), type);
    }

    private static boolean isFrom430(Op op) {
        return switch (op) {
            case FMA, LDEXP, BITFIELD_EXTRACT, BITFIELD_INSERT, BITFIELD_REVERSE, BIT_COUNT, FIND_LSB, FIND_MSB -> true;
            default -> op.function().startsWith("pack") || op.function().startsWith("unpack");
        };
    }

    /** Widens the scalar operands of a lanewise operation where GLSL has no overload for them. */
    protected final List<Expression> fit(Op op, Type type, List<Expression> operands) {
        if (!op.isLanewise() || Basic.lanes(type) <= 1) {
            return operands;
        }
        List<Type> types = new ArrayList<>();
        for (Expression operand : operands) {
            types.add(operand.type());
        }
        if (op.accepts(types)) {
            return operands;
        }
        Overload wide = op.overloads().stream()
                .filter(overload -> overload.result() == type && widens(types, overload.parameters()))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, operands.size()).mapToObj(i -> widen(operands.get(i), wide.parameters().get(i))).toList();
    }

    private static boolean widens(List<Type> operands, List<Basic> parameters) {
        return IntStream.range(0, operands.size()).allMatch(i -> operands.get(i) == parameters.get(i) || operands.get(i) == parameters.get(i).part(0));
    }

    protected final Expression widen(Expression value, Basic type) {
        return value.type() == type ? value : vector(type, List.of(value));
    }

    protected Expression select(Basic type, Expression ifFalse, Expression ifTrue, Expression condition) {
        Expression no = widen(ifFalse, type);
        Expression yes = widen(ifTrue, type);
        if (condition.type() == Basic.BOOL) {
            int least = Expression.CONDITIONAL + 1;
            return new Expression(condition.atLeast(least) + " ? " + yes.atLeast(least) + " : " + no.atLeast(least), type, Expression.CONDITIONAL);
        }
        if (type.scalar() == Scalar.FLOAT) {
            return Expression.call("mix", type, List.of(no, yes, condition));
        }
        List<Expression> lanes = new ArrayList<>();
        for (int i = 0; i < type.rows(); i++) {
            lanes.add(select(type.part(0), lane(no, i), lane(yes, i), lane(condition, i)));
        }
        return vector(type, lanes);
    }

    private static Expression lane(Expression vector, int lane) {
        return Expression.primary(vector.atLeast(Expression.PRIMARY) + "." + "xyzw".charAt(lane), vector.type().part(0));
    }

    /** {@code mix} selects integers and bools only from GLSL 4.50 on. */
    @Override
    public boolean repeatsOperands(Operation operation) {
        return operation.op() == Op.SELECT && operation.operand(2).basic().isVector() && operation.result().basic().scalar() != Scalar.FLOAT;
    }

    @Override
    public Expression vector(Basic type, List<Expression> parts) {
        return Expression.call(type(type), type, parts);
    }

    @Override
    public Expression field(Expression struct, int index) {
        String name = spelling((Type.Struct) struct.type()).fields().get(index);
        return Expression.primary(struct.atLeast(Expression.PRIMARY) + "." + name, struct.type().part(index));
    }

    @Override
    public Expression element(Expression whole, Expression index) {
        return Expression.primary(whole.atLeast(Expression.PRIMARY) + "[" + index.text() + "]", whole.type().part(0));
    }

    @Override
    public Expression call(Function callee, List<Expression> arguments, List<Expression> outputs) {
        List<Expression> all = new ArrayList<>(arguments);
        all.addAll(outputs);
        // The type of a call that returns nothing is never asked for.
        return Expression.call(nameOf(callee), callee.resultTypes().isEmpty() ? Basic.BOOL : callee.resultTypes().get(0), all);
    }

    /** Names and prints every function but the program's entry. */
    public final void functions(Program program, Lines lines) {
        List<Function> functions = new ArrayList<>(program.functions());
        functions.remove(program.entry());
        for (Function function : functions) {
            define(function, names.fresh(function.name()));
        }
        for (Function function : functions) {
            lines.paragraph();
            function(function, lines);
        }
    }

    /** Prints a function that has been given its name. */
    public void function(Function function, Lines lines) {
        Names scope = names.inner();
        List<String> parameters = new ArrayList<>();
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Local parameter : function.parameters()) {
            parameters.add(scope.fresh(parameter.name()));
            list.add(declaration(parameter.type(), parameters.get(parameter.index())));
        }
        List<Type> results = function.resultTypes();
        int returned = Body.returnsFirst(function) ? 1 : 0;
        List<String> outputs = new ArrayList<>();
        for (int i = returned; i < results.size(); i++) {
            outputs.add(scope.fresh("out_" + function.header().resultNames().get(i)));
            list.add("out " + declaration(results.get(i), outputs.get(i - returned)));
        }
        lines.open((returned == 1 ? type(results.get(0)) : "void") + " " + nameOf(function) + list);
        List<Expression> values = Body.print(function, parameters, this, scope, lines);
        for (int i = returned; i < results.size(); i++) {
            lines.add(outputs.get(i - returned) + " = " + values.get(i).text() + ";");
        }
        if (returned == 1) {
            lines.add("return " + values.get(0).text() + ";");
        }
        lines.close();
    }
}
