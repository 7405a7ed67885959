package dev.texloom.engines.wgsl;

import dev.texloom.compiler.emit.AbstractSyntax;
import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Floats;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** WGSL's spelling, for a program that {@link Profile#WGSL} has lowered. */
final class WgslSyntax extends AbstractSyntax {
    /** The function by which an infinity or a NaN is made, since no constant may be one. */
    static final String FROM_BITS = "float_from_bits";

    private final boolean compute;
    private final Map<String, String> samplers = new HashMap<>();
    private boolean needsFromBits;

    WgslSyntax(Predicate<String> reserved, boolean compute) {
        super(reserved, "");
        this.compute = compute;
    }

    boolean needsFromBits() {
        return needsFromBits;
    }

    void pair(String texture, String sampler) {
        samplers.put(texture, sampler);
    }

    @Override
    public String type(Type type) {
        if (type instanceof Type.Array array) {
            return "array<" + type(array.element()) + ", " + array.length() + ">";
        } else if (type instanceof Type.Struct struct) {
            return structName(struct);
        } else if (!(type instanceof Basic basic)) {
            return "texture_2d<f32>";
        } else if (basic.scalar() == Scalar.BOOL) {
            return basic.isScalar() ? "bool" : "vec" + basic.rows() + "<bool>";
        } else {
            char letter = basic.part(0).part(0).toString().charAt(0);
            return basic.isScalar()
                    ? letter + "32"
                    : (basic.isMatrix() ? "mat" + basic.columns() + "x" : "vec") + basic.rows() + letter;
        }
    }

    @Override
    public String declaration(Type type, String name) {
        return "var " + name + ": " + type(type);
    }

    @Override
    public String constantDeclaration(Type type, String name) {
        return "let " + name + ": " + type(type);
    }

    @Override
    protected String tableDeclaration(Type type, String name) {
        return "const " + name;
    }

    @Override
    protected boolean isTable(Constant constant) {
        return super.isTable(constant) && constant.isFinite();
    }

    @Override
    protected void declareStruct(String name, Type.Struct struct, List<String> fields, Lines lines) {
        lines.open("struct " + name);
        for (int i = 0; i < struct.parts(); i++) {
            lines.add(fields.get(i) + ": " + type(struct.part(i)) + ",");
        }
        lines.close();
    }

    @Override
    public ExpressionText literal(Constant constant) {
        return constant.isZero() && !(constant.type() instanceof Basic)
                ? ExpressionText.call(type(constant.type()), constant.type(), List.of())
                : super.literal(constant);
    }

    @Override
    protected String scalar(Constant constant) {
        String hexadecimal = "0x" + Integer.toHexString(constant.bits(0)) + "u";
        if (constant.type() != Basic.FLOAT) {
            return constant.type() == Basic.UINT && constant.number(0) >= 1 << 24 ? hexadecimal : constant.toString();
        }
        float value = (float) constant.number(0);
        if (!Float.isFinite(value)) {
            needsFromBits = true;
            return FROM_BITS + "(" + hexadecimal + ")";
        }
        // The shortest decimal for the largest float lies beyond it.
        return Math.abs(value) == Float.MAX_VALUE ? Float.toHexString(value) : Floats.literal(value);
    }

    @Override
    public ExpressionText operation(Op op, Type type, List<ExpressionText> operands) {
        ExpressionText first = operands.get(0);
        return switch (op) {
            case CONSTRUCT, TO_FLOAT, TO_INT, TO_UINT, TO_BOOL -> apply(type(type), type, operands);
            case FLOAT_BITS_TO_INT, FLOAT_BITS_TO_UINT, INT_BITS_TO_FLOAT, UINT_BITS_TO_FLOAT ->
                apply("bitcast<" + type(type) + ">", type, operands);
            case TEXTURE -> sample(first, operands.get(1));
            case FETCH ->
                ExpressionText.primary(
                        "textureLoad(" + first.text() + ", " + operands.get(1).text() + ", 0)", type);
            case TEXTURE_SIZE -> ExpressionText.primary("vec2i(textureDimensions(" + first.text() + "))", type);
            case NEGATE ->
                ((Basic) type).scalar() == Scalar.UINT
                        ? infix(literal(Constant.zero(Basic.UINT)), "-", first, type)
                        : ExpressionText.prefix("-", first);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, MATRIX_MULTIPLY ->
                infix(first, op.operator(), operands.get(1), type);
            case SHIFT_LEFT, SHIFT_RIGHT ->
                infix(widen(first, (Basic) type), op.operator(), distance(operands.get(1), (Basic) type), type);
            default -> withWideOperands(op, type, operands);
        };
    }

    /** Prints an operation, and widens scalars beside vectors: {@code min(v, vec3f(1.0))}. */
    private ExpressionText withWideOperands(Op op, Type type, List<ExpressionText> operands) {
        List<ExpressionText> even = new ArrayList<>(operands);
        for (int i = 0; i < even.size() && op.isLanewise(); i++) {
            if (i < 2 || (op != Op.SELECT && op != Op.MIX)) {
                even.set(
                        i,
                        widen(
                                even.get(i),
                                ((Basic) type).with(((Basic) even.get(i).type()).scalar())));
            }
        }
        if (op.operator().isEmpty()) {
            return apply(builtIn(op), type, even);
        }
        return even.size() == 1
                ? ExpressionText.prefix(op.operator(), even.get(0))
                : infix(even.get(0), op.operator(), even.get(1), type);
    }

    private static String builtIn(Op op) {
        return switch (op) {
            case SELECT -> "select";
            case ATAN2 -> "atan2";
            case INVERSE_SQRT -> "inverseSqrt";
            case ROUND_EVEN -> "round";
            case FACE_FORWARD -> "faceForward";
            case DFDX -> "dpdx";
            case DFDY -> "dpdy";
            default -> op.function();
        };
    }

    private ExpressionText sample(ExpressionText texture, ExpressionText at) {
        String arguments = texture.text() + ", " + samplers.get(texture.text()) + ", " + at.text();
        return ExpressionText.primary(
                compute ? "textureSampleLevel(" + arguments + ", 0.0)" : "textureSample(" + arguments + ")",
                Basic.VEC4);
    }

    private ExpressionText distance(ExpressionText distance, Basic shifted) {
        Basic unsigned = ((Basic) distance.type()).with(Scalar.UINT);
        return widen(
                distance.type() == unsigned ? distance : vector(unsigned, List.of(distance)),
                shifted.with(Scalar.UINT));
    }

    /** Shifts and comparisons do not chain, and a shift within a comparison could be read as a template's end. */
    private static ExpressionText infix(ExpressionText left, String operator, ExpressionText right, Type type) {
        int least = switch (operator) {
            case "<<", ">>" -> ExpressionText.UNARY;
            case "<", "<=", ">", ">=", "==", "!=" -> ExpressionText.rank("+");
            default -> ExpressionText.CONDITIONAL;
        };
        return ExpressionText.infix(enclosed(left, least), operator, enclosed(right, least), type);
    }

    private static ExpressionText enclosed(ExpressionText operand, int least) {
        return operand.precedence() < least ? ExpressionText.primary(operand.atLeast(least), operand.type()) : operand;
    }

    /** In {@code f(a < b, c > d)}, WGSL would read {@code a<b, c>} as a template. */
    private static ExpressionText apply(String function, Type type, List<ExpressionText> arguments) {
        return ExpressionText.call(function, type, guarded(arguments));
    }

    private static List<ExpressionText> guarded(List<ExpressionText> arguments) {
        List<ExpressionText> guarded = new ArrayList<>(arguments);
        for (int i = 0; i < guarded.size() - 1; i++) {
            if (guarded.get(i).precedence() <= ExpressionText.rank("<")) {
                guarded.set(i, enclosed(guarded.get(i), ExpressionText.PRIMARY));
            }
        }
        return guarded;
    }

    @Override
    public ExpressionText vector(Basic type, List<ExpressionText> parts) {
        return apply(type(type), type, parts);
    }

    @Override
    public ExpressionText call(Function callee, List<ExpressionText> arguments, List<ExpressionText> outputs) {
        return super.call(
                callee,
                guarded(arguments),
                outputs.stream()
                        .map(output -> ExpressionText.prefix("&", output))
                        .toList());
    }

    @Override
    public boolean hasDoWhile() {
        return false;
    }

    @Override
    public boolean repeatsOperands(Operation operation) {
        return false;
    }

    @Override
    public void function(Function function, Lines lines) {
        Names scope = names().inner();
        List<String> parameters = function.parameters().stream()
                .map(parameter -> scope.fresh(parameter.name()))
                .toList();
        StringJoiner list = new StringJoiner(", ", "(", ")");
        function.parameters()
                .forEach(parameter -> list.add(parameters.get(parameter.index()) + ": " + type(parameter.type())));
        List<Type> results = function.resultTypes();
        int returned = BodyPrinter.returnsFirst(function) ? 1 : 0;
        List<String> outputs = new ArrayList<>();
        for (int i = returned; i < results.size(); i++) {
            outputs.add(scope.fresh("out_" + function.header().resultNames().get(i)));
            list.add(outputs.get(i - returned) + ": ptr<function, " + type(results.get(i)) + ">");
        }
        lines.open("fn " + nameOf(function) + list + (returned == 1 ? " -> " + type(results.get(0)) : ""));
        List<ExpressionText> values = BodyPrinter.print(function, parameters, this, scope, lines);
        for (int i = returned; i < results.size(); i++) {
            lines.add("*" + outputs.get(i - returned) + " = " + values.get(i).text() + ";");
        }
        if (returned == 1) {
            lines.add("return " + values.get(0).text() + ";");
        }
        lines.close();
    }
}
