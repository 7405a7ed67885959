package dev.texloom.runtime.compare;

import dev.texloom.runtime.Difference;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.Tolerance;

/** Adds up the {@link Difference} between two pictures that arrive in pieces. */
public final class Tally {
    private final Tolerance tolerance;
    private double largest;
    private double squares;
    private long differing;
    private long pixels;

    public Tally(Tolerance tolerance) {
        this.tolerance = tolerance;
    }

    /** The difference between two whole pictures of one size. */
    public static Difference between(Picture expected, Picture actual, Tolerance tolerance) {
        Tally tally = new Tally(tolerance);
        tally.add(expected, actual);
        return tally.difference();
    }

    public void add(Picture expected, Picture actual) {
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            throw new IllegalArgumentException("the pictures differ in size");
        }
        for (int y = 0; y < expected.height(); y++) {
            addRow(expected.row(y), actual.row(y));
        }
    }

    private void addRow(float[] expected, float[] actual) {
        for (int pixel = 0; pixel < expected.length; pixel += Picture.CHANNELS) {
            double worst = 0;
            for (int i = pixel; i < pixel + Picture.CHANNELS; i++) {
                double error = error(expected[i], actual[i]);
                worst = Math.max(worst, error);
                squares += Math.min(error * error, 1);
            }
            largest = Math.max(largest, worst);
            differing += worst > tolerance.error() ? 1 : 0;
            pixels++;
        }
    }

    public Difference difference() {
        double psnr = 10 * Math.log10(pixels * Picture.CHANNELS / squares);
        return new Difference(largest, psnr, differing, pixels, differing <= tolerance.share() * pixels);
    }

    /** Relative above 1, because a float of a million cannot hold a step of 1/255. */
    static double error(float expected, float actual) {
        if (expected == actual || (Float.isNaN(expected) && Float.isNaN(actual))) {
            return 0;
        }
        if (!Float.isFinite(expected) || !Float.isFinite(actual)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs((double) expected - actual) / Math.max(1, Math.max(Math.abs(expected), Math.abs(actual)));
    }
}
