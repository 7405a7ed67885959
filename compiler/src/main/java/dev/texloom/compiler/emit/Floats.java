package dev.texloom.compiler.emit;

import java.math.BigDecimal;
import java.math.MathContext;

/** Decimal text for floats. {@link Float#toString} will not do: its digits differ between Java versions. */
public final class Floats {
    private Floats() {}

    /** The fewest digits that read back as the same finite float, always with a point or an exponent. */
    public static String literal(float value) {
        String sign = Float.floatToRawIntBits(value) < 0 ? "-" : "";
        float magnitude = Math.abs(value);
        if (magnitude < 1e8f && magnitude == (int) magnitude) {
            return sign + (int) magnitude + ".0";
        }
        BigDecimal exact = new BigDecimal(magnitude);
        BigDecimal rounded = exact;
        for (int digits = 1; digits <= 9; digits++) {
            rounded = exact.round(new MathContext(digits));
            // Some compilers read a double and round that again.
            if (rounded.floatValue() == magnitude && (float) rounded.doubleValue() == magnitude) {
                break;
            }
        }
        rounded = rounded.stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -5 && exponent < 8
                ? sign + rounded.toPlainString()
                : sign + rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
