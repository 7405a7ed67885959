package dev.texloom.compiler.emit;

import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.builtin.Overload;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Floats;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** GLSL's spelling, for one shader. Dialects extend it. */
public class GlslSyntax extends AbstractSyntax {
    private boolean needs430;

    public GlslSyntax(Predicate<String> reserved) {
        this(reserved, "");
    }

    public GlslSyntax(Predicate<String> reserved, String prefix) {
        super(reserved, prefix);
    }

    /** Whether the text so far uses something that GLSL 3.30 lacks. */
    public final boolean needs430() {
        return needs430;
    }

    @Override
    public String type(Type type) {
        return type instanceof Type.Array
                ? type(innermost(type)) + dimensions(type)
                : type instanceof Type.Struct struct ? structName(struct) : type.toString();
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

    @Override
    protected void declareStruct(String name, Type.Struct struct, List<String> fields, Lines lines) {
        lines.open("struct " + name);
        for (int i = 0; i < struct.parts(); i++) {
            lines.add(declaration(struct.part(i), fields.get(i)) + ";");
        }
        lines.close(";");
    }

    @Override
    protected String scalar(Constant constant) {
        int bits = constant.bits(0);
        return switch (constant.basic().scalar()) {
            case FLOAT ->
                Double.isFinite(constant.number(0))
                        ? Floats.literal(Float.intBitsToFloat(bits))
                        : "uintBitsToFloat(0x" + Integer.toHexString(bits) + "u)";
            case INT -> bits == Integer.MIN_VALUE ? "(-2147483647 - 1)" : constant.toString();
            case UINT -> constant.number(0) >= 1 << 24 ? "0x" + Integer.toHexString(bits) + "u" : constant.toString();
            case BOOL -> constant.toString();
        };
    }

    @Override
    public ExpressionText operation(Op op, Type type, List<ExpressionText> operands) {
        needs430 |= isFrom430(op);
        ExpressionText first = operands.get(0);
        if (op == Op.CONSTRUCT || op.isConversion()) {
            return ExpressionText.call(type(type), type, operands);
        } else if (op == Op.TEXTURE) {
            return ExpressionText.call("texture", type, operands);
        } else if (op == Op.FETCH) {
            return ExpressionText.primary(
                    "texelFetch(" + first.text() + ", " + operands.get(1).text() + ", 0)", type);
        } else if (op == Op.TEXTURE_SIZE) {
            return ExpressionText.primary("textureSize(" + first.text() + ", 0)", type);
        } else if (op == Op.SELECT) {
            return select((Basic) type, first, operands.get(1), operands.get(2));
        }
        List<ExpressionText> fitted = fit(op, type, operands);
        if (op.operator().isEmpty() || (!op.function().isEmpty() && Basic.lanes(type) > 1)) {
            return ExpressionText.call(op.function(), type, fitted);
        }
        return fitted.size() == 1
                ? ExpressionText.prefix(op.operator(), first)
                : ExpressionText.infix(fitted.get(0), op.operator(), fitted.get(1), type);
    }

    private static boolean isFrom430(Op op) {
        return switch (op) {
            case FMA, LDEXP, BITFIELD_EXTRACT, BITFIELD_INSERT, BITFIELD_REVERSE, BIT_COUNT, FIND_LSB, FIND_MSB -> true;
            default -> op.function().startsWith("pack") || op.function().startsWith("unpack");
        };
    }

    /** Widens the scalar operands of a lanewise operation where GLSL has no overload for them. */
    protected final List<ExpressionText> fit(Op op, Type type, List<ExpressionText> operands) {
        if (!op.isLanewise() || Basic.lanes(type) <= 1) {
            return operands;
        }
        List<Type> types = new ArrayList<>();
        for (ExpressionText operand : operands) {
            types.add(operand.type());
        }
        if (op.accepts(types)) {
            return operands;
        }
        Overload wide = op.overloads().stream()
                .filter(overload -> overload.result() == type && widens(types, overload.parameters()))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, operands.size())
                .mapToObj(i -> widen(operands.get(i), wide.parameters().get(i)))
                .toList();
    }

    private static boolean widens(List<Type> operands, List<Basic> parameters) {
        return IntStream.range(0, operands.size())
                .allMatch(i -> operands.get(i) == parameters.get(i)
                        || operands.get(i) == parameters.get(i).part(0));
    }

    protected ExpressionText select(
            Basic type, ExpressionText ifFalse, ExpressionText ifTrue, ExpressionText condition) {
        ExpressionText no = widen(ifFalse, type);
        ExpressionText yes = widen(ifTrue, type);
        if (condition.type() == Basic.BOOL) {
            int least = ExpressionText.CONDITIONAL + 1;
            return new ExpressionText(
                    condition.atLeast(least) + " ? " + yes.atLeast(least) + " : " + no.atLeast(least),
                    type,
                    ExpressionText.CONDITIONAL);
        }
        if (mixesByLane(type)) {
            return ExpressionText.call("mix", type, List.of(no, yes, condition));
        }
        List<ExpressionText> lanes = new ArrayList<>();
        for (int i = 0; i < type.rows(); i++) {
            lanes.add(select(type.part(0), lane(no, i), lane(yes, i), lane(condition, i)));
        }
        return vector(type, lanes);
    }

    private static ExpressionText lane(ExpressionText vector, int lane) {
        return ExpressionText.primary(
                vector.atLeast(ExpressionText.PRIMARY) + "." + "xyzw".charAt(lane),
                vector.type().part(0));
    }

    /** {@code mix} selects integers and bools only from GLSL 4.50 on. */
    protected boolean mixesByLane(Basic type) {
        return type.scalar() == Scalar.FLOAT;
    }

    @Override
    public boolean repeatsOperands(Operation operation) {
        return operation.op() == Op.SELECT
                && operation.operand(2).basic().isVector()
                && !mixesByLane(operation.result().basic());
    }

    /** All functions of a fragment shader that has declared {@code uv} and its outputs. */
    public final Lines fragmentMain(Program program, List<String> outputs) {
        Lines code = new Lines();
        functions(program, code);
        code.paragraph();
        code.open("void main()");
        List<ExpressionText> results = BodyPrinter.print(program.entry(), List.of("uv"), this, names().inner(), code);
        code.paragraph();
        for (int i = 0; i < results.size(); i++) {
            code.add(outputs.get(i) + " = " + results.get(i).text() + ";");
        }
        code.close();
        return code;
    }

    @Override
    public void function(Function function, Lines lines) {
        Names scope = names().inner();
        List<String> parameters = new ArrayList<>();
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Local parameter : function.parameters()) {
            parameters.add(scope.fresh(parameter.name()));
            list.add(declaration(parameter.type(), parameters.get(parameter.index())));
        }
        List<Type> results = function.resultTypes();
        int returned = BodyPrinter.returnsFirst(function) ? 1 : 0;
        List<String> outputs = new ArrayList<>();
        for (int i = returned; i < results.size(); i++) {
            outputs.add(scope.fresh("out_" + function.header().resultNames().get(i)));
            list.add("out " + declaration(results.get(i), outputs.get(i - returned)));
        }
        lines.open((returned == 1 ? type(results.get(0)) : "void") + " " + nameOf(function) + list);
        List<ExpressionText> values = BodyPrinter.print(function, parameters, this, scope, lines);
        for (int i = returned; i < results.size(); i++) {
            lines.add(outputs.get(i - returned) + " = " + values.get(i).text() + ";");
        }
        if (returned == 1) {
            lines.add("return " + values.get(0).text() + ";");
        }
        lines.close();
    }
}
