package dev.texloom.stdlib;

import dev.texloom.runtime.Picture;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measurements of drawn pictures. */
final class Pictures {
    private Pictures() {}

    static DoubleStream reds(Picture picture) {
        return IntStream.range(0, pixels(picture)).mapToDouble(pixel -> value(picture, pixel, 0));
    }

    /** The share of pixels that are further apart than {@code error} in some channel, or NaN on either side. */
    static double shareApart(Picture a, Picture b, double error) {
        IntPredicate apart = pixel -> IntStream.range(0, Picture.CHANNELS)
                .anyMatch(channel -> !(Math.abs(value(a, pixel, channel) - value(b, pixel, channel)) <= error));
        return (double) IntStream.range(0, pixels(a)).filter(apart).count() / pixels(a);
    }

    /** The largest change of red from a pixel to the one on its right or above it. */
    static double largestStep(Picture picture) {
        double largest = 0;
        for (int y = 0; y + 1 < picture.height(); y++) {
            for (int x = 0; x + 1 < picture.width(); x++) {
                float here = picture.get(x, y, 0);
                largest = Math.max(largest, Math.abs(picture.get(x + 1, y, 0) - here));
                largest = Math.max(largest, Math.abs(picture.get(x, y + 1, 0) - here));
            }
        }
        return largest;
    }

    private static int pixels(Picture picture) {
        return picture.width() * picture.height();
    }

    private static float value(Picture picture, int pixel, int channel) {
        return picture.get(pixel % picture.width(), pixel / picture.width(), channel);
    }
}
