package dev.texloom.runtime.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import dev.texloom.optimizer.builtin.Kernel;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.builtin.Overload;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Evaluator;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.runtime.cpu.OverloadSheet.Entry;
import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every overload's kernel against the driver, wherever the folder would trust it. The driver runs each both as
 * written here and as the emitter spells it.
 *
 * <p>Each overload gets 64 sets of operands, read from a picture so that no compiler can fold them. Exact operations
 * must match, with infinities, NaN and the integer extremes among the operands; only the sign of a zero and subnormal
 * results are free. The others get operands from -4 to 4 and a relative tolerance from 1e-6 to 5e-4.
 */
class BuiltInsTest {
    private static final float[] EXTREME_FLOATS = {
        0,
        -0f,
        1,
        -1,
        0.5f,
        -0.5f,
        1.5f,
        2.5f,
        -2.5f,
        1e-20f,
        1e20f,
        -1e20f,
        0x1p23f + 1,
        0x1p31f,
        -0x1p31f,
        4e9f,
        Float.MAX_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.NaN
    };
    private static final float[] PLAIN_FLOATS = {0, 1, -1, 0.5f, 2};
    private static final int[] EXTREME_INTS = {0, 1, -1, 31, 32, 0xffff, 0x1000001, Integer.MAX_VALUE, Integer.MIN_VALUE
    };

    private static GlDevice driver;

    @BeforeAll
    static void open() {
        driver = GlDevice.open();
    }

    @AfterAll
    static void close() {
        driver.close();
    }

    static Stream<Op> operations() {
        return Arrays.stream(Op.values()).filter(op -> op != Op.SNAP && !(op.kernel() instanceof Kernel.None));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void evaluatesAsTheDriverDoes(Op op) throws IOException {
        Random random = new Random(op.name().hashCode());
        List<Entry> entries = new ArrayList<>();
        for (Overload overload : op.overloads()) {
            List<List<Constant>> sets = sets(
                    overload.parameters(), random, tolerance(op) == 0, operands -> isTrusted(op, overload, operands));
            entries.add(new Entry("x0 = " + spelling(op, overload) + ";", List.of(overload.result()), sets));
        }
        List<List<List<Constant>>> folded = entries.stream()
                .map(entry -> entry.sets().stream()
                        .map(operands ->
                                List.of(Evaluator.fold(op, entry.results().get(0), operands)))
                        .toList())
                .toList();
        assertThat(check(new OverloadSheet(entries), tolerance(op)))
                .as("the CPU device")
                .isEqualTo(folded);
    }

    /** The front end composes these of operations. A letter stands for a scalar, and for a vector of each size. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x0 = modf(a0, x1);              | f  | ff",
                "x0 = frexp(a0, x1);             | f  | fi",
                "x0 = uaddCarry(a0, a1, x1);     | uu | uu",
                "x0 = usubBorrow(a0, a1, x1);    | uu | uu",
                "umulExtended(a0, a1, x0, x1);   | uu | uu",
                "imulExtended(a0, a1, x0, x1);   | ii | ii"
            })
    void givesOutParametersAsTheDriverDoes(String statement, String operands, String results) throws IOException {
        Random random = new Random(statement.hashCode());
        List<Entry> entries = IntStream.rangeClosed(1, 4)
                .mapToObj(lanes -> new Entry(
                        statement,
                        types(results, lanes),
                        sets(types(operands, lanes), random, true, BuiltInsTest::areFinite)))
                .toList();
        check(new OverloadSheet(entries), 0);
    }

    /** Holds the driver against the CPU device, and returns the latter's results. */
    private static List<List<List<Constant>>> check(OverloadSheet sheet, double tolerance) throws IOException {
        Shader shader = Texloom.load(Path.of("overloads.glsl"), sheet.source())
                .orElseThrow()
                .compile(Options.defaults().withLevel(Level.O0))
                .orElseThrow();
        List<List<List<Constant>>> expected = sheet.draw(new CpuDevice().load(shader));
        assertThat(differences(sheet, expected, sheet.draw(driver.load(sheet.source(), sheet.outputs())), tolerance))
                .as("as written")
                .isEmpty();
        assertThat(differences(sheet, expected, sheet.draw(driver.load(shader)), tolerance))
                .as("as emitted")
                .isEmpty();
        return expected;
    }

    /** The first difference for each overload. */
    private static Map<Integer, String> differences(
            OverloadSheet sheet,
            List<List<List<Constant>>> expected,
            List<List<List<Constant>>> actual,
            double tolerance) {
        Map<Integer, String> found = new LinkedHashMap<>();
        for (int i = 0; i < sheet.entries().size(); i++) {
            Entry entry = sheet.entries().get(i);
            for (int set = 0; set < OverloadSheet.SETS; set++) {
                List<Constant> ours = expected.get(i).get(set);
                List<Constant> theirs = actual.get(i).get(set);
                if (!IntStream.range(0, ours.size()).allMatch(k -> agree(ours.get(k), theirs.get(k), tolerance))) {
                    found.putIfAbsent(
                            i,
                            entry.statement() + " of " + entry.sets().get(set) + " is " + theirs + ", not " + ours
                                    + "\n");
                }
            }
        }
        return found;
    }

    /** GLSL lets a driver lose the sign of a zero, and flush the floats below the normal ones. */
    private static boolean agree(Constant ours, Constant theirs, double tolerance) {
        int count = ours.type().components();
        double scale = IntStream.range(0, count)
                .mapToDouble(k -> Math.abs(ours.number(k)))
                .reduce(1, Math::max);
        double allowed = ours.basic().scalar() == Scalar.FLOAT ? tolerance * scale + Float.MIN_NORMAL : 0;
        return IntStream.range(0, count)
                .allMatch(
                        k -> ours.bits(k) == theirs.bits(k) || Math.abs(ours.number(k) - theirs.number(k)) <= allowed);
    }

    /** The error that a result may have, as a share of its largest component or of 1. None calls for extreme operands. */
    private static double tolerance(Op op) {
        return switch (op) {
            case ASIN, ACOS -> 5e-4;
            case TAN, INVERSE, DETERMINANT, REFRACT -> 1e-4;
            case SIN, COS, ATAN, ATAN2, SINH, COSH, TANH, ASINH, ACOSH, ATANH, POW, EXP, LOG, EXP2, LOG2 -> 2e-5;
            case MATRIX_MULTIPLY, DOT, CROSS, REFLECT, MIX, FMA, MOD, SMOOTHSTEP -> 1e-5;
            case RADIANS, DEGREES, INVERSE_SQRT, LENGTH, DISTANCE, NORMALIZE, FACE_FORWARD -> 1e-6;
            case UNPACK_UNORM_2X16, UNPACK_SNORM_2X16, UNPACK_UNORM_4X8, UNPACK_SNORM_4X8 -> 1e-6;
            default -> 0;
        };
    }

    private static boolean isTrusted(Op op, Overload overload, List<Constant> operands) {
        return Evaluator.foldIfDefined(op, overload.result(), List.copyOf(operands)) != null;
    }

    private static boolean areFinite(List<Constant> operands) {
        return operands.stream()
                .allMatch(operand -> IntStream.range(0, operand.type().components())
                        .allMatch(k -> Double.isFinite(operand.number(k))));
    }

    private static String spelling(Op op, Overload overload) {
        int count = overload.parameters().size();
        if (op.isConversion()) {
            return overload.result() + "(a0)";
        } else if (op.function().isEmpty()
                || (!op.operator().isEmpty() && overload.result().isScalar())) {
            return count == 1 ? op.operator() + "a0" : "a0 " + op.operator() + " a1";
        }
        return IntStream.range(0, count)
                .mapToObj(i -> "a" + i)
                .collect(Collectors.joining(", ", op.function() + "(", ")"));
    }

    private static List<Basic> types(String letters, int lanes) {
        return letters.chars()
                .mapToObj(letter ->
                        Basic.of(letter == 'f' ? Scalar.FLOAT : letter == 'i' ? Scalar.INT : Scalar.UINT, lanes))
                .toList();
    }

    private static List<List<Constant>> sets(
            List<Basic> types, Random random, boolean extreme, Predicate<List<Constant>> defined) {
        List<List<Constant>> sets = Stream.generate(() -> types.stream()
                        .map(type -> operand(type, random, extreme))
                        .toList())
                .limit(1_000_000)
                .filter(defined)
                .limit(OverloadSheet.SETS)
                .toList();
        assertThat(sets).as("operands of %s that have a result", types).hasSize(OverloadSheet.SETS);
        return sets;
    }

    private static Constant operand(Basic type, Random random, boolean extreme) {
        int[] bits = new int[type.components()];
        float[] floats = extreme ? EXTREME_FLOATS : PLAIN_FLOATS;
        for (int k = 0; k < bits.length; k++) {
            int kind = random.nextInt(3);
            bits[k] = switch (type.scalar()) {
                case BOOL -> random.nextInt(2);
                case INT, UINT ->
                    kind == 0
                            ? EXTREME_INTS[random.nextInt(EXTREME_INTS.length)]
                            : kind == 1 ? random.nextInt(20) : random.nextInt();
                case FLOAT ->
                    Float.floatToIntBits(
                            kind == 0
                                    ? floats[random.nextInt(floats.length)]
                                    : (random.nextFloat() - 0.5f) * (kind == 1 ? 2 : 8));
            };
        }
        return Constant.ofBits(type, bits);
    }
}
