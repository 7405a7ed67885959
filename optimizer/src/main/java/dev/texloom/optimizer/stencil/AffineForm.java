package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.type.Basic;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sum of terms with constant coefficients: the form in which a coordinate no longer shows how it was spelt.
 *
 * @param terms no coefficient is zero; the order is that in which the terms appeared
 */
public record AffineForm(Map<Monomial, Double> terms) {
    static final AffineForm ZERO = new AffineForm(Map.of());

    /** What is left, relatively, when floats that were meant to cancel do not quite. */
    static final double ROUNDING = 1e-6;

    /**
     * A value that the analysis cannot see into, or 1, times powers of the picture's width and height.
     *
     * @param negative stands for 1 where the value is below zero and not whole, and for 0 elsewhere
     */
    public record Monomial(@Nullable Lane atom, boolean negative, int widthPower, int heightPower) {
        static final Monomial ONE = new Monomial(null, false, 0, 0);

        /** Stands for the way from the coordinate to its pixel's centre, in pixels. It never reaches the IR. */
        private static final Global TO_CENTRE = Global.surface("<to centre>", Basic.VEC2);

        /** One pixel along an axis, or for a power of 1, the pixels along it. */
        public static Monomial size(int axis, int power) {
            return new Monomial(null, false, axis == 0 ? power : 0, axis == 1 ? power : 0);
        }

        static Monomial toCentre(int axis) {
            return of(new Lane(TO_CENTRE, axis));
        }

        static Monomial of(Lane atom) {
            return new Monomial(atom, false, 0, 0);
        }

        /** The product with a term, of which at most one has an atom. */
        Monomial times(Monomial other) {
            return new Monomial(
                    atom != null ? atom : other.atom,
                    negative || other.negative,
                    widthPower + other.widthPower,
                    heightPower + other.heightPower);
        }

        Monomial withoutAtom() {
            return new Monomial(null, false, widthPower, heightPower);
        }

        /** Whether it is the same for every pixel. */
        boolean isUniform() {
            return atom == null
                    || (!negative && atom.source() instanceof Global global && global.kind() != Global.Kind.SURFACE);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Monomial that
                    && Objects.equals(atom, that.atom)
                    && negative == that.negative
                    && widthPower == that.widthPower
                    && heightPower == that.heightPower;
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(atom) * 961 + widthPower * 31 + heightPower;
        }
    }

    static AffineForm of(Monomial term, double coefficient) {
        return coefficient == 0 ? ZERO : new AffineForm(Map.of(term, coefficient));
    }

    public double coefficient(Monomial term) {
        return terms.getOrDefault(term, 0.0);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    AffineForm plus(AffineForm other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Map<Monomial, Double> sum = new LinkedHashMap<>(terms);
        for (Map.Entry<Monomial, Double> entry : other.terms.entrySet()) {
            double total = coefficient(entry.getKey()) + entry.getValue();
            if (Math.abs(total) <= Math.abs(entry.getValue()) * ROUNDING / 4) {
                sum.remove(entry.getKey());
            } else {
                sum.put(entry.getKey(), total);
            }
        }
        return new AffineForm(sum);
    }

    AffineForm times(double factor) {
        return times(Monomial.ONE, factor);
    }

    AffineForm times(Monomial term, double factor) {
        Map<Monomial, Double> product = new LinkedHashMap<>();
        for (Map.Entry<Monomial, Double> entry : terms.entrySet()) {
            product.put(entry.getKey().times(term), entry.getValue() * factor);
        }
        return factor == 0 ? ZERO : new AffineForm(product);
    }

    /**
     * The same offset along an axis, counted in pixels, for a picture of a known size. At 512 pixels, {@code 1.0 / 256.0}
     * becomes {@code 2.0 / resolution.x}.
     */
    AffineForm inPixels(int axis, Box picture) {
        AffineForm form = ZERO;
        for (Map.Entry<Monomial, Double> entry : terms.entrySet()) {
            Monomial term = entry.getKey();
            double scale = StrictMath.pow(picture.width(), term.widthPower() + (axis == 0 ? 1 : 0))
                    * StrictMath.pow(picture.height(), term.heightPower() + (axis == 1 ? 1 : 0));
            Monomial pixels = new Monomial(term.atom(), term.negative(), 0, 0).times(Monomial.size(axis, -1));
            form = form.plus(of(pixels, entry.getValue() * scale));
        }
        return form;
    }

    boolean hasAtoms() {
        for (Monomial term : terms.keySet()) {
            if (term.atom() != null) {
                return true;
            }
        }
        return false;
    }

    /** The whole number that a coefficient was meant to be, if it is that near to one. */
    static double snap(double coefficient) {
        double whole = Math.rint(coefficient);
        return Math.abs(coefficient - whole) <= Math.abs(whole) * ROUNDING ? whole : coefficient;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AffineForm that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        // The low bits of a double that holds a small integer are all zero.
        return Integer.reverseBytes(terms.hashCode()) * 31 + terms.size();
    }
}
