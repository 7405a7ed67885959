package dev.texloom.optimizer.type;

/** What the 32 bits of one component mean. A bool is 0 or 1. */
public enum Scalar {
    FLOAT,
    INT,
    UINT,
    BOOL;

    public boolean isInteger() {
        return this == INT || this == UINT;
    }

    /** The number that some bits stand for. */
    public double decode(int bits) {
        return switch (this) {
            case FLOAT -> Float.intBitsToFloat(bits);
            case UINT -> Integer.toUnsignedLong(bits);
            case INT, BOOL -> bits;
        };
    }

    /** The bits of a number, as a GLSL constructor converts it: integers truncate and wrap. */
    public int encode(double number) {
        return switch (this) {
            case FLOAT -> Float.floatToIntBits((float) number);
            case INT, UINT -> (int) (long) number;
            case BOOL -> number != 0 ? 1 : 0;
        };
    }
}
