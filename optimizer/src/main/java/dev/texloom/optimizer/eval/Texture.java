package dev.texloom.optimizer.eval;

import java.nio.FloatBuffer;

/**
 * A picture that is bound to an input. It is filtered linearly, and repeats.
 *
 * @param texels four channels for each, row by row from the bottom
 */
public record Texture(int width, int height, FloatBuffer texels) {
    private static final int CHANNELS = 4;

    static final Texture UNBOUND =
            new Texture(1, 1, FloatBuffer.wrap(new float[] {0, 0, 0, 1}).asReadOnlyBuffer());

    int[][] size() {
        return Columns.uniform(width, height);
    }

    int[][] sample(int[] u, int[] v) {
        int pixels = Math.max(u.length, v.length);
        int[][] color = new int[CHANNELS][pixels];
        for (int pixel = 0; pixel < pixels; pixel++) {
            float x = place(Columns.at(u, pixel), width);
            float y = place(Columns.at(v, pixel), height);
            int left = (int) Math.floor(x);
            int bottom = (int) Math.floor(y);
            int west = Math.floorMod(left, width);
            int east = (left + 1) % width;
            int south = Math.floorMod(bottom, height);
            int north = (bottom + 1) % height;
            for (int k = 0; k < CHANNELS; k++) {
                float below = blend(texel(west, south, k), texel(east, south, k), x - (float) left);
                float above = blend(texel(west, north, k), texel(east, north, k), x - (float) left);
                color[k][pixel] = Float.floatToIntBits(blend(below, above, y - (float) bottom));
            }
        }
        return color;
    }

    /**
     * A coordinate in texels from the first one's centre, within one period. What is not finite reads that texel. What
     * misses a centre only by rounding hits it, so that a picture that is passed through comes out unchanged.
     */
    private static float place(int bits, int size) {
        float coordinate = Float.intBitsToFloat(bits);
        if (!Float.isFinite(coordinate)) {
            return 0;
        }
        float place = (coordinate - (float) Math.floor(coordinate)) * (float) size - 0.5f;
        float centre = (float) Math.rint(place);
        return Math.abs(place - centre) < (float) size * 0x1p-21f ? centre : place;
    }

    private float texel(int x, int y, int channel) {
        return texels.get((y * width + x) * CHANNELS + channel);
    }

    private static float blend(float from, float to, float share) {
        return share == 0 ? from : from + share * (to - from);
    }
}
