package dev.texloom.grammar.lex;

import java.util.OptionalLong;

/** The values of numeric tokens. */
public final class Numbers {
    /** Stands for every integer that does not fit in 63 bits. */
    private static final long HUGE = Long.MAX_VALUE;

    private Numbers() {}

    public static boolean isUnsigned(String text) {
        return text.endsWith("u") || text.endsWith("U");
    }

    /** The value of a decimal, octal or hexadecimal integer with or without its {@code u}; nothing for other text. */
    public static OptionalLong integer(String text) {
        int end = text.length() - (isUnsigned(text) ? 1 : 0);
        boolean hex = text.startsWith("0x") || text.startsWith("0X");
        int radix = hex ? 16 : text.startsWith("0") ? 8 : 10;
        int start = hex ? 2 : 0;
        long value = 0;
        for (int at = start; at < end; at++) {
            int digit = text.charAt(at) < 0x80 ? Character.digit(text.charAt(at), radix) : -1;
            if (digit < 0) {
                return OptionalLong.empty();
            }
            value = value > (HUGE - digit) / radix ? HUGE : value * radix + digit;
        }
        return start < end ? OptionalLong.of(value) : OptionalLong.empty();
    }

    /** The length of the decimal number, with any fraction and exponent, that {@code text} begins with. */
    public static int decimalLength(String text) {
        int at = skipDigits(text, 0);
        if (text.startsWith(".", at)) {
            at = skipDigits(text, at + 1);
        }
        if (text.startsWith("e", at) || text.startsWith("E", at)) {
            int digits = at + (text.startsWith("+", at + 1) || text.startsWith("-", at + 1) ? 2 : 1);
            int end = skipDigits(text, digits);
            return end > digits ? end : at;
        }
        return at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
