package dev.texloom.runtime.compare;

import dev.texloom.runtime.Picture;
import dev.texloom.runtime.Tolerance;
import java.nio.FloatBuffer;

/**
 * Shows where two pictures differ: black where they are equal, blue within the tolerance, from red to yellow past it,
 * and white where only one has NaN or an infinity.
 */
public final class HeatMap {
    private HeatMap() {}

    /** The expected picture, the actual one and their heat map, from left to right. */
    public static Picture beside(Picture expected, Picture actual, Tolerance tolerance) {
        FloatBuffer values = FloatBuffer.allocate(3 * expected.values().remaining());
        for (int y = 0; y < expected.height(); y++) {
            float[] left = expected.row(y);
            float[] middle = actual.row(y);
            values.put(left).put(middle);
            for (int pixel = 0; pixel < left.length; pixel += Picture.CHANNELS) {
                double worst = 0;
                for (int i = pixel; i < pixel + Picture.CHANNELS; i++) {
                    worst = Math.max(worst, Tally.error(left[i], middle[i]));
                }
                values.put(color(worst, tolerance.error()));
            }
        }
        return Picture.wrap(3 * expected.width(), expected.height(), values.array());
    }

    private static float[] color(double error, double allowed) {
        if (Double.isInfinite(error)) {
            return new float[] {1, 1, 1, 1};
        }
        if (error > allowed) {
            return new float[] {1, (float) Math.sqrt(error - allowed), 0, 1};
        }
        return new float[] {0, 0, error == 0 ? 0 : (float) (0.2 + 0.8 * error / allowed), 1};
    }
}
