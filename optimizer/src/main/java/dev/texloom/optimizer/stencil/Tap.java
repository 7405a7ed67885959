package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.stencil.AffineForm.Monomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sample whose place is known relative to the coordinate: an offset, plus whole pixels that may vary within a box, as
 * they do in a loop that is too long to unroll.
 *
 * @param strides the varying pixels
 * @param count how often the sample runs in one run of its function, if it runs at all
 * @param conditional whether it may not run
 */
public record Tap(Call call, Offset offset, List<Stride> strides, Box reach, double count, boolean conditional) {
    /** A whole number of pixels along an axis: a factor times the atom of a term. */
    public record Stride(int axis, Monomial term, int factor) {}

    /** Null if the sample's coordinate has no such form. The picture is null unless its size is known. */
    static @Nullable Tap of(
            Call call, AffineAnalysis affine, @Nullable Box picture, double count, boolean conditional) {
        AffineForm[] fixed = {AffineForm.ZERO, AffineForm.ZERO};
        List<Stride> strides = new ArrayList<>();
        Box reach = Box.ORIGIN;
        int snappedAxes = 0;
        for (int axis = 0; axis < 2; axis++) {
            Monomial pixel = Monomial.size(axis, -1);
            AffineForm form = affine.offset(call.operand(0), axis);
            for (Map.Entry<Monomial, Double> entry : (picture == null ? form : form.inPixels(axis, picture))
                    .terms()
                    .entrySet()) {
                Monomial term = entry.getKey();
                double factor = AffineForm.snap(entry.getValue());
                if (factor == 1 && term.equals(Monomial.toCentre(axis).times(pixel))) {
                    snappedAxes++;
                } else if (term.isUniform() && Math.abs(factor) < 0x1p40) {
                    fixed[axis] = fixed[axis].plus(AffineForm.of(term, factor));
                } else {
                    Box span = term.withoutAtom().equals(pixel) ? span(axis, factor, affine.range(term)) : null;
                    if (span == null) {
                        return null;
                    }
                    strides.add(new Stride(axis, term, (int) factor));
                    reach = reach.plus(span);
                }
            }
        }
        Offset offset = new Offset(fixed[0], fixed[1], snappedAxes == 2);
        // A rounded coordinate that is no centre may be a pixel's edge, where its last bit can decide the picture.
        return snappedAxes == 0 || (offset.snapped() && offset.isWholePixels())
                ? new Tap(call, offset, strides, reach, count, conditional)
                : null;
    }

    /** The pixels that a multiple of a varying number covers, if they are whole and not too many. */
    private static @Nullable Box span(int axis, double factor, Interval range) {
        double farthest = Offset.FARTHEST / Math.abs(factor);
        if (factor != Math.rint(factor) || farthest < 1 || !range.whole() || !range.isWithin(-farthest, farthest)) {
            return null;
        }
        int low = (int) Math.min(factor * Math.ceil(range.low()), factor * Math.floor(range.high()));
        int high = (int) Math.max(factor * Math.ceil(range.low()), factor * Math.floor(range.high()));
        return axis == 0 ? new Box(low, 0, high, 0) : new Box(0, low, 0, high);
    }

    public Function callee() {
        return call.callee();
    }

    public boolean isFixed() {
        return strides.isEmpty();
    }
}
