package dev.texloom.runtime;

/**
 * What two pictures may differ by and still be the same.
 *
 * @param error a pixel differs if some channel is further apart than this
 * @param share how many of the pixels may differ, from 0 to 1
 */
public record Tolerance(double error, double share) {
    /** What the optimizer promises: at most one pixel in a thousand is more than 1/255 away. */
    public static final Tolerance PROMISE = new Tolerance(1.0 / 255, 0.001);

    public static final Tolerance EXACT = new Tolerance(0, 0);

    public Tolerance {
        if (!(error >= 0 && Double.isFinite(error))) {
            throw new IllegalArgumentException("the error must be a number, 0 or more");
        }
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the share of pixels must be from 0 to 1");
        }
    }
}
