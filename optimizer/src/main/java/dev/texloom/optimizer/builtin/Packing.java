package dev.texloom.optimizer.builtin;

import static java.lang.Float.floatToIntBits;
import static java.lang.Float.intBitsToFloat;

/** Several floats in the bits of one unsigned integer, the first in the lowest. */
final class Packing {
    private static final int HALF_INFINITY = 0x7c00;

    private Packing() {}

    static int[] packNormalized(int[] lanes, boolean signed) {
        int width = 32 / lanes.length;
        int packed = 0;
        for (int i = 0; i < lanes.length; i++) {
            float clamped = Scalars.min(Scalars.max(intBitsToFloat(lanes[i]), signed ? -1 : 0), 1);
            packed = Scalars.insertBits(packed, (int) Math.rint(clamped * largest(width, signed)), i * width, width);
        }
        return new int[] {packed};
    }

    static int[] unpackNormalized(int packed, int count, boolean signed) {
        int width = 32 / count;
        int[] lanes = new int[count];
        for (int i = 0; i < count; i++) {
            int field = signed
                    ? Scalars.extractSigned(packed, i * width, width)
                    : Scalars.extractUnsigned(packed, i * width, width);
            lanes[i] = floatToIntBits(Math.max((float) field / largest(width, signed), -1));
        }
        return lanes;
    }

    static int[] packHalves(int[] lanes) {
        return new int[] {toHalf(lanes[0]) | (toHalf(lanes[1]) << 16)};
    }

    static int[] unpackHalves(int packed) {
        return new int[] {fromHalf(packed & 0xffff), fromHalf(packed >>> 16)};
    }

    private static float largest(int width, boolean signed) {
        return (float) ((1 << (signed ? width - 1 : width)) - 1);
    }

    private static int toHalf(int bits) {
        float magnitude = Math.abs(intBitsToFloat(bits));
        if (Float.isNaN(magnitude)) {
            return HALF_INFINITY | 0x200;
        }
        int exponent = Math.min(Math.max(Math.getExponent(magnitude), -14), 16);
        // A mantissa that rounds up to 2048 carries into the exponent, as it should.
        double mantissa = Math.rint(Math.scalb((double) magnitude, 10 - exponent));
        return ((bits >>> 31) << 15) | (int) Math.min(((exponent + 14) << 10) + mantissa, HALF_INFINITY);
    }

    private static int fromHalf(int half) {
        int exponent = (half >> 10) & 31;
        int mantissa = half & 1023;
        float magnitude = exponent == 31
                ? (mantissa == 0 ? Float.POSITIVE_INFINITY : Float.NaN)
                : Math.scalb((float) (exponent == 0 ? mantissa : mantissa + 1024), Math.max(exponent, 1) - 25);
        return floatToIntBits(half >= 0x8000 ? -magnitude : magnitude);
    }
}
