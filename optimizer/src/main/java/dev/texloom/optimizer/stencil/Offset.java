package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.stencil.AffineForm.Monomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A displacement that is the same for every pixel.
 *
 * @param snapped whether it starts from the centre of the coordinate's pixel, and not from the coordinate itself
 */
public record Offset(AffineForm x, AffineForm y, boolean snapped) {
    public static final Offset ZERO = new Offset(AffineForm.ZERO, AffineForm.ZERO, false);

    /** Row by row from the bottom, as they would lie in a picture of ordinary size. */
    public static final Comparator<Offset> ROWS = Comparator.<Offset>comparingDouble(offset -> probe(offset.y))
            .thenComparingDouble(offset -> probe(offset.x));

    /** An offset of more pixels than this is not worth a rectangle that holds it. */
    static final int FARTHEST = 4096;

    public static Offset pixels(int x, int y) {
        return new Offset(AffineForm.of(Monomial.size(0, -1), x), AffineForm.of(Monomial.size(1, -1), y), false);
    }

    /** An offset for each pixel of a box, row by row. */
    public static List<Offset> within(Box box, boolean snapped) {
        List<Offset> offsets = new ArrayList<>();
        for (int y = box.bottom(); y <= box.top(); y++) {
            for (int x = box.left(); x <= box.right(); x++) {
                offsets.add(pixels(x, y).snapped(snapped));
            }
        }
        return offsets;
    }

    public Offset snapped(boolean fromCentre) {
        return new Offset(x, y, fromCentre);
    }

    public AffineForm along(int axis) {
        return axis == 0 ? x : y;
    }

    public boolean isZero() {
        return !snapped && x.isZero() && y.isZero();
    }

    public boolean isWholePixels() {
        for (int axis = 0; axis < 2; axis++) {
            double pixels = along(axis).coefficient(Monomial.size(axis, -1));
            if (along(axis).terms().size() > (pixels == 0 ? 0 : 1)
                    || pixels != Math.rint(pixels)
                    || Math.abs(pixels) > FARTHEST) {
                return false;
            }
        }
        return true;
    }

    /** Its whole pixels, rounded down. The rest is its {@linkplain Adder#phase phase}, as is all of a far offset. */
    public Box pixel() {
        return Box.at(pixels(0), pixels(1));
    }

    private int pixels(int axis) {
        double pixels = along(axis).coefficient(Monomial.size(axis, -1));
        return Math.abs(pixels) > FARTHEST ? 0 : (int) Math.floor(pixels);
    }

    private static double probe(AffineForm sum) {
        double value = 0;
        for (Map.Entry<Monomial, Double> entry : sum.terms().entrySet()) {
            value += Math.scalb(
                    entry.getValue(),
                    10 * (entry.getKey().widthPower() + entry.getKey().heightPower()));
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Offset that && x.equals(that.x) && y.equals(that.y) && snapped == that.snapped;
    }

    @Override
    public int hashCode() {
        return x.hashCode() * 65599 + y.hashCode();
    }

    /** Adds offsets so that sums which differ only by rounding, as 0.1 + 0.2 and 0.3 do, come out equal. */
    public static final class Adder {
        private final NavigableSet<Double> seen = new TreeSet<>();

        /** What is left of an offset without its whole pixels. Offsets of one phase lie on one grid. */
        public Offset phase(Offset offset) {
            return offset.isWholePixels() ? ZERO : add(offset, pixels(-offset.pixels(0), -offset.pixels(1)));
        }

        public Offset add(Offset a, Offset b) {
            return a.isZero()
                    ? b
                    : b.isZero() ? a : settle(new Offset(a.x.plus(b.x), a.y.plus(b.y), a.snapped || b.snapped));
        }

        public Offset settle(Offset offset) {
            return offset.isZero() ? ZERO : new Offset(settle(offset.x), settle(offset.y), offset.snapped);
        }

        private AffineForm settle(AffineForm sum) {
            Map<Monomial, Double> terms = new LinkedHashMap<>();
            for (Map.Entry<Monomial, Double> entry : sum.terms().entrySet()) {
                double value = AffineForm.snap(entry.getValue());
                double slack = Math.abs(value) * AffineForm.ROUNDING;
                Double near = seen.ceiling(value - slack);
                if (near == null || near > value + slack) {
                    seen.add(value);
                    near = value;
                }
                terms.put(entry.getKey(), near);
            }
            return new AffineForm(terms);
        }
    }
}
