package dev.texloom.optimizer.builtin;

import static java.lang.Float.floatToIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;

/** Turns formulas on numbers into kernels on bits, so that the table can say {@code (a, b) -> a + b}. */
final class Kernels {
    private Kernels() {}

    @FunctionalInterface
    interface Binary {
        float apply(float a, float b);
    }

    @FunctionalInterface
    interface Ternary {
        float apply(float a, float b, float c);
    }

    @FunctionalInterface
    interface Relation {
        boolean test(double a, double b);
    }

    @FunctionalInterface
    interface Geometric {
        int[] apply(Geometry geometry, Basic first, int[][] operands);
    }

    static Kernel bits(Kernel.LaneFunction lane) {
        return new Kernel.Lanewise(lane, lane, lane);
    }

    static Kernel integers(Kernel.LaneFunction ints, Kernel.LaneFunction uints) {
        return new Kernel.Lanewise(ints, ints, uints);
    }

    static Kernel unary(DoubleUnaryOperator formula) {
        return bits(lift(formula));
    }

    static Kernel unary(DoubleUnaryOperator floats, IntUnaryOperator integers) {
        Kernel.LaneFunction lane = (a, b, c, d) -> integers.applyAsInt(a);
        return new Kernel.Lanewise(lift(floats), lane, lane);
    }

    static Kernel binary(Binary formula) {
        return bits(lift(formula));
    }

    static Kernel binary(Binary floats, Kernel.LaneFunction ints, Kernel.LaneFunction uints) {
        return new Kernel.Lanewise(lift(floats), ints, uints);
    }

    static Kernel binary(Binary floats, Kernel.LaneFunction integers) {
        return binary(floats, integers, integers);
    }

    static Kernel ternary(Ternary formula) {
        return bits(lift(formula));
    }

    static Kernel ternary(Ternary floats, Kernel.LaneFunction ints, Kernel.LaneFunction uints) {
        return new Kernel.Lanewise(lift(floats), ints, uints);
    }

    static Kernel comparison(Relation test) {
        return new Kernel.Lanewise(compare(test, Scalar.FLOAT), compare(test, Scalar.INT), compare(test, Scalar.UINT));
    }

    static Kernel conversion(Scalar to) {
        return new Kernel.Lanewise(convert(Scalar.FLOAT, to), convert(Scalar.INT, to), convert(Scalar.UINT, to));
    }

    static Kernel whole(Kernel.Whole kernel) {
        return kernel;
    }

    static Kernel geometric(Geometric formula) {
        return (Kernel.Composed)
                (arithmetic, first, operands) -> formula.apply(new Geometry(arithmetic), first, operands);
    }

    private static Kernel.LaneFunction compare(Relation test, Scalar scalar) {
        return (a, b, c, d) -> test.test(scalar.decode(a), scalar.decode(b)) ? 1 : 0;
    }

    private static Kernel.LaneFunction convert(Scalar from, Scalar to) {
        return (a, b, c, d) -> to.encode(from.decode(a));
    }

    private static Kernel.LaneFunction lift(DoubleUnaryOperator formula) {
        return (a, b, c, d) -> floatToIntBits((float) formula.applyAsDouble(intBitsToFloat(a)));
    }

    private static Kernel.LaneFunction lift(Binary formula) {
        return (a, b, c, d) -> floatToIntBits(formula.apply(intBitsToFloat(a), intBitsToFloat(b)));
    }

    private static Kernel.LaneFunction lift(Ternary formula) {
        return (a, b, c, d) -> floatToIntBits(formula.apply(intBitsToFloat(a), intBitsToFloat(b), intBitsToFloat(c)));
    }
}
