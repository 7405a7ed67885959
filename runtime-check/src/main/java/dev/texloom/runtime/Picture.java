package dev.texloom.runtime;

import java.nio.FloatBuffer;
import java.util.Objects;

/** Pixels of four floats each: red, green, blue and alpha. Row 0 is the bottom row, as in a shader. */
public final class Picture {
    public static final int CHANNELS = 4;

    private final int width;
    private final int height;
    private final float[] values;

    private Picture(int width, int height, float[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    /**
     * A picture over an array, which is not copied and must not change afterwards.
     *
     * @param values the channels of each pixel, row by row from the bottom
     */
    public static Picture wrap(int width, int height, float[] values) {
        if (width < 1 || height < 1 || values.length != (long) width * height * CHANNELS) {
            throw new IllegalArgumentException(
                    values.length + " floats are not a picture of " + width + " by " + height + " pixels");
        }
        return new Picture(width, height, values);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** One channel of one pixel, as the shader wrote it: it may be outside 0 to 1, infinite or NaN. */
    public float get(int x, int y, int channel) {
        int pixel = y * width + Objects.checkIndex(x, width);
        return values[pixel * CHANNELS + Objects.checkIndex(channel, CHANNELS)];
    }

    /** A read-only view of all the channels of all the pixels, row by row from the bottom. */
    public FloatBuffer values() {
        return FloatBuffer.wrap(values).asReadOnlyBuffer();
    }

    /** A copy of the channels of one row. */
    public float[] row(int y) {
        float[] row = new float[width * CHANNELS];
        System.arraycopy(values, Objects.checkIndex(y, height) * row.length, row, 0, row.length);
        return row;
    }
}
