package dev.texloom.optimizer.builtin;

import static dev.texloom.optimizer.builtin.Kernel.None.CONTEXTUAL;
import static dev.texloom.optimizer.builtin.Kernel.None.STRUCTURAL;
import static dev.texloom.optimizer.builtin.Kernels.binary;
import static dev.texloom.optimizer.builtin.Kernels.bits;
import static dev.texloom.optimizer.builtin.Kernels.comparison;
import static dev.texloom.optimizer.builtin.Kernels.conversion;
import static dev.texloom.optimizer.builtin.Kernels.geometric;
import static dev.texloom.optimizer.builtin.Kernels.integers;
import static dev.texloom.optimizer.builtin.Kernels.ternary;
import static dev.texloom.optimizer.builtin.Kernels.unary;
import static dev.texloom.optimizer.builtin.Kernels.whole;

import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every operation on values. A row gives the GLSL spellings (an operator, a function, or both), the overloads in
 * {@link Overload}'s notation, a rough cost for each component in additions, the arithmetic, and the
 * {@linkplain #derivative derivative} unless that is zero.
 *
 * <p>In the IR, any operand of a {@linkplain #isLanewise lanewise} operation may be a scalar, whether or not GLSL has
 * that overload. Where a comparison has both spellings, the operator is for scalars and the function for vectors.
 */
@SuppressWarnings("ImmutableEnumChecker") // Kernels are stateless, and overloads are parsed once, on first use.
public enum Op {
    NEGATE("-", "F(F), I(I), U(U), M(M)", 1, unary(a -> -a, a -> -a), "-da"),
    ADD("+", Shapes.ARITHMETIC, 1, binary((a, b) -> a + b, (a, b, c, d) -> a + b), "da + db"),
    SUBTRACT("-", Shapes.ARITHMETIC, 1, binary((a, b) -> a - b, (a, b, c, d) -> a - b), "da - db"),
    /** Component by component; a matrix only with a scalar. */
    MULTIPLY("*", Shapes.SCALING, 1, binary((a, b) -> a * b, (a, b, c, d) -> a * b), "da * b + a * db"),
    DIVIDE(
            "/",
            Shapes.ARITHMETIC,
            4,
            binary(
                    (a, b) -> a / b,
                    (a, b, c, d) -> b == 0 ? -1 : a / b,
                    (a, b, c, d) -> b == 0 ? -1 : Integer.divideUnsigned(a, b)),
            "(da - r * db) * over(b)"),
    REMAINDER(
            "%",
            Shapes.BITWISE,
            8,
            integers(
                    (a, b, c, d) -> b == 0 ? -1 : a % b,
                    (a, b, c, d) -> b == 0 ? -1 : Integer.remainderUnsigned(a, b))),
    MATRIX_MULTIPLY(
            "*",
            "C(M R), R(C M), Q(M P)",
            6,
            geometric((g, t, v) -> g.multiply(v[0], t.isMatrix() ? t.rows() : 1, v[1])),
            "da @ b + a @ db"),

    BIT_NOT("~", "I(I), U(U)", 1, bits((a, b, c, d) -> ~a)),
    BIT_AND("&", Shapes.BITWISE, 1, bits((a, b, c, d) -> a & b)),
    BIT_OR("|", Shapes.BITWISE, 1, bits((a, b, c, d) -> a | b)),
    BIT_XOR("^", Shapes.BITWISE, 1, bits((a, b, c, d) -> a ^ b)),
    SHIFT_LEFT("<<", Shapes.SHIFT, 1, bits((a, b, c, d) -> a << b)),
    SHIFT_RIGHT(">>", Shapes.SHIFT, 1, integers((a, b, c, d) -> a >> b, (a, b, c, d) -> a >>> b)),

    LESS("< lessThan", Shapes.ORDER, 1, comparison((a, b) -> a < b)),
    LESS_EQUAL("<= lessThanEqual", Shapes.ORDER, 1, comparison((a, b) -> a <= b)),
    GREATER("> greaterThan", Shapes.ORDER, 1, comparison((a, b) -> a > b)),
    GREATER_EQUAL(">= greaterThanEqual", Shapes.ORDER, 1, comparison((a, b) -> a >= b)),
    EQUAL("== equal", Shapes.EQUALITY, 1, comparison((a, b) -> a == b)),
    NOT_EQUAL("!= notEqual", Shapes.EQUALITY, 1, comparison((a, b) -> a != b)),
    NOT("! not", "B(B)", 1, bits((a, b, c, d) -> a ^ 1)),
    /** Both operands are already computed, so it does not short-circuit. */
    AND("&&", "b(b b)", 1, bits((a, b, c, d) -> a & b)),
    OR("||", "b(b b)", 1, bits((a, b, c, d) -> a | b)),
    ANY("any", "b(b2), b(b3), b(b4)", 2, geometric((g, t, v) -> new int[] {g.any(v[0])})),
    ALL("all", "b(b2), b(b3), b(b4)", 2, geometric((g, t, v) -> new int[] {g.all(v[0])})),
    /** {@code (ifFalse, ifTrue, condition)}, in the order of GLSL's {@code mix}. The other side's NaN stays out. */
    SELECT("mix", "F(F F B), I(I I B), U(U U B), B(B B B)", 1, bits((a, b, c, d) -> c != 0 ? b : a), "c ? db : da"),

    TO_FLOAT("", "F(I), F(U), F(B)", 1, conversion(Scalar.FLOAT)),
    TO_INT("", "I(F), I(U), I(B)", 1, conversion(Scalar.INT)),
    TO_UINT("", "U(F), U(I), U(B)", 1, conversion(Scalar.UINT)),
    TO_BOOL("", "B(F), B(I), B(U)", 1, conversion(Scalar.BOOL)),
    FLOAT_BITS_TO_INT("floatBitsToInt", "I(F)", 0, bits((a, b, c, d) -> a)),
    FLOAT_BITS_TO_UINT("floatBitsToUint", "U(F)", 0, bits((a, b, c, d) -> a)),
    INT_BITS_TO_FLOAT("intBitsToFloat", "F(I)", 0, bits((a, b, c, d) -> a)),
    UINT_BITS_TO_FLOAT("uintBitsToFloat", "F(U)", 0, bits((a, b, c, d) -> a)),

    RADIANS("radians", "F(F)", 1, unary(a -> a * (float) (Math.PI / 180)), "radians(1) * da"),
    DEGREES("degrees", "F(F)", 1, unary(a -> a * (float) (180 / Math.PI)), "degrees(1) * da"),
    SIN("sin", "F(F)", 12, unary(StrictMath::sin), "cos(a) * da"),
    COS("cos", "F(F)", 12, unary(StrictMath::cos), "-sin(a) * da"),
    TAN("tan", "F(F)", 24, unary(StrictMath::tan), "(1 + r * r) * da"),
    ASIN("asin", "F(F)", 16, unary(StrictMath::asin), "over(sqrt(max(1 - a * a, 0))) * da"),
    ACOS("acos", "F(F)", 16, unary(StrictMath::acos), "-over(sqrt(max(1 - a * a, 0))) * da"),
    ATAN("atan", "F(F)", 20, unary(StrictMath::atan), "1 / (1 + a * a) * da"),
    ATAN2(
            "atan",
            "F(F F)",
            28,
            binary((y, x) -> (float) StrictMath.atan2(y, x)),
            "(b * da - a * db) * over(a * a + b * b)"),
    SINH("sinh", "F(F)", 24, unary(StrictMath::sinh), "cosh(a) * da"),
    COSH("cosh", "F(F)", 24, unary(StrictMath::cosh), "sinh(a) * da"),
    TANH("tanh", "F(F)", 28, unary(StrictMath::tanh), "(1 - r * r) * da"),
    ASINH("asinh", "F(F)", 20, unary(Scalars::asinh), "inversesqrt(a * a + 1) * da"),
    ACOSH(
            "acosh",
            "F(F)",
            20,
            unary(a -> StrictMath.log(a + Math.sqrt(a * a - 1))),
            "over(sqrt(max(a * a - 1, 0))) * da"),
    ATANH("atanh", "F(F)", 20, unary(a -> StrictMath.log((1 + a) / (1 - a)) / 2), "over(1 - a * a) * da"),

    POW("pow", "F(F F)", 20, binary(Scalars::pow), "b * r * over(a) * da + r * log(a > 0 ? a : 1) * db"),
    EXP("exp", "F(F)", 10, unary(StrictMath::exp), "r * da"),
    LOG("log", "F(F)", 10, unary(StrictMath::log), "over(a) * da"),
    EXP2("exp2", "F(F)", 10, unary(a -> StrictMath.pow(2, a)), "log(2) * r * da"),
    LOG2("log2", "F(F)", 10, unary(a -> StrictMath.log(a) / StrictMath.log(2)), "1 / log(2) * over(a) * da"),
    SQRT("sqrt", "F(F)", 4, unary(Math::sqrt), "0.5 * over(r) * da"),
    INVERSE_SQRT("inversesqrt", "F(F)", 4, unary(a -> 1 / Math.sqrt(a)), "-0.5 * r * over(a) * da"),

    ABS("abs", "F(F), I(I)", 1, unary(Math::abs, Math::abs), "sign(a) * da"),
    SIGN("sign", "F(F), I(I)", 2, unary(Math::signum, Integer::signum)),
    FLOOR("floor", "F(F)", 1, unary(Math::floor)),
    TRUNC("trunc", "F(F)", 1, unary(a -> a < 0 ? Math.ceil(a) : Math.floor(a))),
    ROUND("round", "F(F)", 1, unary(Math::rint)),
    ROUND_EVEN("roundEven", "F(F)", 1, unary(Math::rint)),
    CEIL("ceil", "F(F)", 1, unary(Math::ceil)),
    FRACT("fract", "F(F)", 2, unary(a -> a - Math.floor(a)), "da"),
    MOD("mod", "F(F F), F(F f)", 6, binary((a, b) -> a - b * (float) Math.floor(a / b)), "da - floor(a / b) * db"),
    MIN(
            "min",
            Shapes.BOUND,
            1,
            binary(Scalars::min, (a, b, c, d) -> Math.min(a, b), (a, b, c, d) -> Scalars.minUnsigned(a, b)),
            "b < a ? db : da"),
    MAX(
            "max",
            Shapes.BOUND,
            1,
            binary(Scalars::max, (a, b, c, d) -> Math.max(a, b), (a, b, c, d) -> Scalars.maxUnsigned(a, b)),
            "a < b ? db : da"),
    CLAMP(
            "clamp",
            "F(F F F), F(F f f), I(I I I), I(I i i), U(U U U), U(U u u)",
            2,
            ternary(
                    (x, low, high) -> Scalars.min(Scalars.max(x, low), high),
                    (x, low, high, d) -> Math.min(Math.max(x, low), high),
                    (x, low, high, d) -> Scalars.minUnsigned(Scalars.maxUnsigned(x, low), high)),
            "a < b ? db : a > c ? dc : da"),
    MIX(
            "mix",
            "F(F F F), F(F F f)",
            3,
            ternary((a, b, t) -> a * (1 - t) + b * t),
            "(1 - c) * da + c * db + (b - a) * dc"),
    STEP("step", "F(F F), F(f F)", 2, binary((edge, x) -> x >= edge ? 1 : 0)),
    SMOOTHSTEP(
            "smoothstep",
            "F(F F F), F(f f F)",
            9,
            ternary(Scalars::smoothstep),
            "k = over(b - a); t = clamp((c - a) * k, 0, 1); 6 * k * t * (1 - t) * (dc - da - t * (db - da))"),
    /**
     * {@code (place, size)}: the centre of the pixel where a place, in pixels, misses that only by rounding, and
     * otherwise the place. Emitters get it written out, by {@code PixelCentres}.
     */
    SNAP("", "F(F F)", 8, binary(Scalars::snap), "da"),
    IS_NAN("isnan", "B(F)", 1, bits((a, b, c, d) -> Float.isNaN(Float.intBitsToFloat(a)) ? 1 : 0)),
    IS_INF("isinf", "B(F)", 2, bits((a, b, c, d) -> Float.isInfinite(Float.intBitsToFloat(a)) ? 1 : 0)),
    FMA("fma", "F(F F F)", 1, ternary((a, b, c) -> a * b + c), "da * b + a * db + dc"),
    LDEXP(
            "ldexp",
            "F(F I)",
            4,
            bits((a, b, c, d) -> Float.floatToIntBits(Math.scalb(Float.intBitsToFloat(a), b))),
            "ldexp(da, b)"),

    PACK_UNORM_2X16("packUnorm2x16", "u(f2)", 10, whole((t, v) -> Packing.packNormalized(v[0], false))),
    PACK_SNORM_2X16("packSnorm2x16", "u(f2)", 10, whole((t, v) -> Packing.packNormalized(v[0], true))),
    PACK_UNORM_4X8("packUnorm4x8", "u(f4)", 20, whole((t, v) -> Packing.packNormalized(v[0], false))),
    PACK_SNORM_4X8("packSnorm4x8", "u(f4)", 20, whole((t, v) -> Packing.packNormalized(v[0], true))),
    PACK_HALF_2X16("packHalf2x16", "u(f2)", 10, whole((t, v) -> Packing.packHalves(v[0]))),
    UNPACK_UNORM_2X16("unpackUnorm2x16", "f2(u)", 4, whole((t, v) -> Packing.unpackNormalized(v[0][0], 2, false))),
    UNPACK_SNORM_2X16("unpackSnorm2x16", "f2(u)", 4, whole((t, v) -> Packing.unpackNormalized(v[0][0], 2, true))),
    UNPACK_UNORM_4X8("unpackUnorm4x8", "f4(u)", 4, whole((t, v) -> Packing.unpackNormalized(v[0][0], 4, false))),
    UNPACK_SNORM_4X8("unpackSnorm4x8", "f4(u)", 4, whole((t, v) -> Packing.unpackNormalized(v[0][0], 4, true))),
    UNPACK_HALF_2X16("unpackHalf2x16", "f2(u)", 4, whole((t, v) -> Packing.unpackHalves(v[0][0]))),

    LENGTH("length", "f(F)", 8, geometric((g, t, v) -> new int[] {g.length(v[0])}), "dot(a, da) * over(r)"),
    DISTANCE(
            "distance",
            "f(F F)",
            10,
            geometric((g, t, v) -> new int[] {g.distance(v[0], v[1])}),
            "dot(a - b, da - db) * over(r)"),
    DOT("dot", "f(F F)", 4, geometric((g, t, v) -> new int[] {g.dot(v[0], v[1])}), "dot(da, b) + dot(a, db)"),
    CROSS("cross", "f3(f3 f3)", 3, geometric((g, t, v) -> g.cross(v[0], v[1])), "cross(da, b) + cross(a, db)"),
    NORMALIZE(
            "normalize",
            "F(F)",
            4,
            geometric((g, t, v) -> g.normalize(v[0])),
            "(da - r * dot(r, da)) * over(length(a))"),
    FACE_FORWARD(
            "faceforward",
            "F(F F F)",
            4,
            geometric((g, t, v) -> g.faceForward(v[0], v[1], v[2])),
            "dot(c, b) < 0 ? da : -da"),
    REFLECT(
            "reflect",
            "F(F F)",
            4,
            geometric((g, t, v) -> g.reflect(v[0], v[1])),
            "da - 2 * (dot(b, a) * db + (dot(db, a) + dot(b, da)) * b)"),
    REFRACT(
            "refract",
            "F(F F f)",
            8,
            geometric((g, t, v) -> g.refract(v[0], v[1], v[2][0])),
            "n = dot(b, a); m = dot(db, a) + dot(b, da); k = 1 - c * c * (1 - n * n); s = sqrt(max(k, 0));"
                    + " t = c * m + n * dc + (c * c * n * m - c * (1 - n * n) * dc) * over(s);"
                    + " k < 0 ? 0 : c * da + a * dc - (c * n + s) * db - t * b"),

    MATRIX_COMP_MULT("matrixCompMult", "M(M M)", 1, binary((a, b) -> a * b), "da * b + a * db"),
    OUTER_PRODUCT(
            "outerProduct",
            "M(C R)",
            1,
            geometric((g, t, v) -> g.multiply(v[0], t.rows(), v[1])),
            "outerProduct(da, b) + outerProduct(a, db)"),
    TRANSPOSE("transpose", "T(M)", 0, geometric((g, t, v) -> g.transpose(v[0], t.rows())), "transpose(da)"),
    DETERMINANT(
            "determinant",
            "f(S)",
            16,
            geometric((g, t, v) -> new int[] {g.determinant(v[0], t.rows())}),
            "jacobi(a, da)"),
    INVERSE("inverse", "S(S)", 6, geometric((g, t, v) -> g.inverse(v[0], t.rows())), "-(r @ da @ r)"),

    BITFIELD_EXTRACT(
            "bitfieldExtract",
            "I(I i i), U(U i i)",
            3,
            integers((a, b, c, d) -> Scalars.extractSigned(a, b, c), (a, b, c, d) -> Scalars.extractUnsigned(a, b, c))),
    BITFIELD_INSERT("bitfieldInsert", "I(I I i i), U(U U i i)", 4, bits(Scalars::insertBits)),
    BITFIELD_REVERSE("bitfieldReverse", "I(I), U(U)", 4, bits((a, b, c, d) -> Integer.reverse(a))),
    BIT_COUNT("bitCount", "I(I), I(U)", 4, bits((a, b, c, d) -> Integer.bitCount(a))),
    FIND_LSB("findLSB", "I(I), I(U)", 4, bits((a, b, c, d) -> Scalars.highestBit(Integer.lowestOneBit(a)))),
    FIND_MSB(
            "findMSB",
            "I(I), I(U)",
            4,
            integers((a, b, c, d) -> Scalars.highestBit(a < 0 ? ~a : a), (a, b, c, d) -> Scalars.highestBit(a))),

    DFDX("dFdx", "F(F)", 2, CONTEXTUAL, "dFdx(da)"),
    DFDY("dFdy", "F(F)", 2, CONTEXTUAL, "dFdy(da)"),
    FWIDTH("fwidth", "F(F)", 6, CONTEXTUAL, "sign(dFdx(a)) * dFdx(da) + sign(dFdy(a)) * dFdy(da)"),
    /** {@code (input, coordinate)}: reads a picture that the host binds. */
    TEXTURE("", "", 10, CONTEXTUAL, "texels(a, b, db)"),
    /** {@code (input, texel)}: one texel, by an {@code ivec2} that lies within the picture. */
    FETCH("", "", 8, CONTEXTUAL),
    /** {@code (input)}: its size in pixels. */
    TEXTURE_SIZE("", "", 1, CONTEXTUAL),
    /**
     * The derivatives of a float by the {@code vec2} that is its function's first parameter. Linking replaces it with
     * the code that computes them, so no pass, emitter or device meets it.
     */
    GRADIENT("", "f2(f)", 0, CONTEXTUAL),

    /** A matrix, array or struct from its direct parts. */
    CONSTRUCT("", "", 0, STRUCTURAL),
    /** {@code (whole, index)}: one direct part. A struct's index is constant. */
    EXTRACT("", "", 1, STRUCTURAL),
    /** {@code (whole, index, part)}: the whole with one direct part replaced. */
    INSERT("", "", 0, STRUCTURAL),
    /** Its operand, so that a constant can have a name in unoptimized text. */
    COPY("", "", 0, STRUCTURAL),
    /** Storage whose every part is written before it is read. */
    UNDEFINED("", "", 0, STRUCTURAL);

    /** Overloads that several rows share. */
    private static final class Shapes {
        static final String BITWISE = "I(I I), I(I i), I(i I), U(U U), U(U u), U(u U)";
        static final String SCALING = "F(F F), F(F f), F(f F), M(M f), M(f M), " + BITWISE;
        static final String ARITHMETIC = SCALING + ", M(M M)";
        static final String SHIFT = "I(I I), I(I U), I(I i), I(I u), U(U U), U(U I), U(U u), U(U i)";
        static final String ORDER = "B(F F), B(I I), B(U U)";
        static final String EQUALITY = ORDER + ", B(B B)";
        static final String BOUND = "F(F F), F(F f), I(I I), I(I i), U(U U), U(U u)";
    }

    /** How far, relatively, a place may miss a centre for {@link #SNAP}: a few rounding errors of a float. */
    public static final float SNAP_TOLERANCE = 0x1p-20f;

    private static final Op[] TABLE = values();

    private final String operator;
    private final String function;
    private final String notation;
    private final int cost;
    private final Kernel kernel;
    private final String derivative;
    private volatile @Nullable List<Overload> overloads;

    Op(String spellings, String notation, int cost, Kernel kernel) {
        this(spellings, notation, cost, kernel, "0");
    }

    Op(String spellings, String notation, int cost, Kernel kernel, String derivative) {
        int space = spellings.indexOf(' ');
        boolean named = !spellings.isEmpty() && Character.isLetter(spellings.charAt(0));
        this.operator = named ? "" : space < 0 ? spellings : spellings.substring(0, space);
        this.function = named || space >= 0 ? spellings.substring(space + 1) : "";
        this.notation = notation;
        this.cost = cost;
        this.kernel = kernel;
        this.derivative = derivative;
    }

    /** The operations behind a GLSL function's name; {@code mix} and {@code atan} have two. */
    public static List<Op> named(String name) {
        List<Op> found = new ArrayList<>(2);
        for (Op op : TABLE) {
            if (!name.isEmpty() && op.function.equals(name)) {
                found.add(op);
            }
        }
        return found;
    }

    /** The conversion to a kind of scalar. */
    public static Op conversionTo(Scalar scalar) {
        return switch (scalar) {
            case FLOAT -> TO_FLOAT;
            case INT -> TO_INT;
            case UINT -> TO_UINT;
            case BOOL -> TO_BOOL;
        };
    }

    /** The GLSL operator, or an empty string. */
    public String operator() {
        return operator;
    }

    /** The GLSL function, or an empty string. */
    public String function() {
        return function;
    }

    public int cost() {
        return cost;
    }

    public Kernel kernel() {
        return kernel;
    }

    /**
     * How a float result {@code r} changes as the operands {@code a}, {@code b} and {@code c} change by {@code da},
     * {@code db} and {@code dc}. The package {@code autodiff} describes the notation. A structural operation needs none:
     * it moves derivatives as it moves values.
     */
    public String derivative() {
        return derivative;
    }

    public List<Overload> overloads() {
        List<Overload> known = overloads;
        if (known == null) {
            known = notation.isEmpty() ? List.of() : Overload.parse(notation);
            overloads = known;
        }
        return known;
    }

    /** Whether GLSL has an overload for exactly these operands. */
    public boolean accepts(List<? extends Type> operands) {
        for (Overload overload : overloads()) {
            if (overload.parameters().equals(operands)) {
                return true;
            }
        }
        return false;
    }

    /** The type of the result in the IR, or nothing if the operands do not fit. Structural operations have none. */
    public Optional<Basic> resultType(List<? extends Type> operands) {
        if (!isLanewise()) {
            return exactResult(operands);
        }
        Basic shape = Basic.FLOAT;
        List<Basic> scalars = new ArrayList<>(operands.size());
        for (Type operand : operands) {
            if (!(operand instanceof Basic basic) || basic.isMatrix()) {
                return exactResult(operands);
            }
            if (basic.isVector() && shape.isVector() && basic.rows() != shape.rows()) {
                return Optional.empty();
            }
            shape = basic.isVector() ? basic : shape;
            scalars.add(basic.part(0));
        }
        Optional<Basic> lane = exactResult(scalars);
        return lane.isPresent() ? Optional.of(shape.with(lane.get().scalar())) : lane;
    }

    private Optional<Basic> exactResult(List<? extends Type> operands) {
        for (Overload overload : overloads()) {
            if (overload.takes(operands)) {
                return Optional.of(overload.result());
            }
        }
        return Optional.empty();
    }

    public boolean isLanewise() {
        return kernel instanceof Kernel.Lanewise;
    }

    public boolean isDerivative() {
        return this == DFDX || this == DFDY || this == FWIDTH;
    }

    public boolean isConversion() {
        return this == TO_FLOAT || this == TO_INT || this == TO_UINT || this == TO_BOOL;
    }

    /** The comparison that holds exactly when this one does not, NaN aside. */
    public @Nullable Op opposite() {
        return switch (this) {
            case LESS -> GREATER_EQUAL;
            case LESS_EQUAL -> GREATER;
            case GREATER -> LESS_EQUAL;
            case GREATER_EQUAL -> LESS;
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            default -> null;
        };
    }

    public boolean isCommutative() {
        return switch (this) {
            case ADD, MULTIPLY, BIT_AND, BIT_OR, BIT_XOR, EQUAL, NOT_EQUAL, AND, OR, MIN, MAX, DOT -> true;
            default -> false;
        };
    }
}
