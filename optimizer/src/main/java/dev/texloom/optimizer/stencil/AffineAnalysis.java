package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.stencil.AffineForm.Monomial;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes the lanes of one function's values as {@link AffineForm}s. */
final class AffineAnalysis {
    private static final int FARTHEST = 64;
    private static final int MOST_TERMS = 6;

    private final Local coordinate;
    private final Ranges ranges;

    private final Map<Lane, AffineForm> known = new HashMap<>();

    AffineAnalysis(Local coordinate, Ranges ranges) {
        this.coordinate = coordinate;
        this.ranges = ranges;
    }

    /** One lane of a value, less the same lane of the coordinate. */
    AffineForm offset(IrValue value, int axis) {
        return of(value, axis, FARTHEST).plus(AffineForm.of(Monomial.of(new Lane(coordinate, axis)), -1));
    }

    /** The values that a term's atom can take. */
    Interval range(Monomial term) {
        Lane atom = term.atom();
        return atom == null
                ? Interval.exactly(1)
                : term.negative() ? Interval.integers(0, 1) : ranges.of(atom.source(), atom.index());
    }

    private AffineForm of(IrValue value, int index, int depth) {
        Lane lane = Lane.of(value, index);
        if (lane.source() instanceof Constant constant && Double.isFinite(constant.number(0))) {
            return AffineForm.of(Monomial.ONE, constant.number(0));
        } else if (lane.source().equals(Global.RESOLUTION)) {
            return AffineForm.of(Monomial.size(lane.index(), 1), 1);
        }
        AffineForm sum = known.get(lane);
        if (sum == null) {
            if (depth > 0
                    && lane.source().definition() instanceof Operation operation
                    && Basic.lanes(operation.result().type()) > 0
                    && operation.result().basic().scalar() != Scalar.UINT) {
                sum = expand(operation, lane.index(), depth - 1);
            }
            if (sum == null || sum.terms().size() > MOST_TERMS) {
                sum = AffineForm.of(Monomial.of(lane), 1);
            }
            known.put(lane, sum);
        }
        return sum;
    }

    private @Nullable AffineForm expand(Operation operation, int lane, int depth) {
        IntFunction<AffineForm> operand = index -> of(operation.operand(index), lane, depth);
        boolean floats = operation.result().basic().scalar() == Scalar.FLOAT;
        return switch (operation.op()) {
            case NEGATE -> operand.apply(0).times(-1);
            case SNAP -> operand.apply(0);
            case ADD -> operand.apply(0).plus(operand.apply(1));
            case SUBTRACT -> operand.apply(0).plus(operand.apply(1).times(-1));
            case MULTIPLY -> product(operand.apply(0), operand.apply(1));
            case FMA -> {
                AffineForm product = product(operand.apply(0), operand.apply(1));
                yield product == null ? null : product.plus(operand.apply(2));
            }
            case DIVIDE -> floats ? quotient(operand.apply(0), operand.apply(1)) : null;
            case TO_FLOAT -> operation.operand(0).basic().scalar() == Scalar.INT ? operand.apply(0) : null;
            case FLOOR, TRUNC, TO_INT ->
                operation.operand(0).basic().scalar() == Scalar.FLOAT
                        ? rounded(operation, lane, operand.apply(0))
                        : null;
            default -> null;
        };
    }

    private static @Nullable AffineForm product(AffineForm left, AffineForm right) {
        if (left.hasAtoms() && right.hasAtoms()) {
            return null;
        }
        AffineForm product = AffineForm.ZERO;
        for (Map.Entry<Monomial, Double> entry : right.terms().entrySet()) {
            product = product.plus(left.times(entry.getKey(), entry.getValue()));
        }
        return product;
    }

    private static @Nullable AffineForm quotient(AffineForm dividend, AffineForm divisor) {
        if (divisor.hasAtoms() || divisor.terms().size() != 1) {
            return null;
        }
        Monomial term = divisor.terms().keySet().iterator().next();
        return dividend.times(
                new Monomial(null, false, -term.widthPower(), -term.heightPower()), 1 / divisor.coefficient(term));
    }

    /** Rounding leaves a whole number alone. The coordinate in pixels goes to its pixel's centre, less a half. */
    private @Nullable AffineForm rounded(Operation operation, int lane, AffineForm operand) {
        if (ranges.of(operation.operand(0), lane).whole()) {
            return operand;
        }
        for (int axis = 0; axis < 2; axis++) {
            Monomial inPixels = Monomial.of(new Lane(coordinate, axis)).times(Monomial.size(axis, 1));
            if (isWhole(operand.plus(AffineForm.of(inPixels, -1)))) {
                AffineForm floor =
                        operand.plus(AffineForm.of(Monomial.toCentre(axis), 1)).plus(AffineForm.of(Monomial.ONE, -0.5));
                // Truncation goes up instead in a halo left of the picture or below it.
                return operation.op() == Op.FLOOR
                        ? floor
                        : floor.plus(AffineForm.of(new Monomial(Lane.of(operation.operand(0), lane), true, 0, 0), 1));
            }
        }
        return null;
    }

    private boolean isWhole(AffineForm sum) {
        for (Map.Entry<Monomial, Double> entry : sum.terms().entrySet()) {
            Monomial term = entry.getKey();
            if (term.widthPower() < 0
                    || term.heightPower() < 0
                    || entry.getValue() != Math.rint(entry.getValue())
                    || !range(term).whole()
                    || !range(term).isWithin(-0x1p20, 0x1p20)) {
                return false;
            }
        }
        return true;
    }
}
