package dev.texloom.grammar.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** Turns a file as some editor saved it into the text that its author saw. */
final class Decoding {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;

    private Decoding() {}

    static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
            return new String(bytes, UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0)) {
            return new String(bytes, UTF_16BE);
        }
        String text = new String(bytes, UTF_8);
        boolean isUtf8 = text.indexOf(REPLACEMENT) < 0
                || startsWith(bytes, 0xEF, 0xBB, 0xBF)
                || Arrays.equals(text.getBytes(UTF_8), bytes);
        return isUtf8 ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    /** Ends every line in {@code \n}, makes every kind of space a plain one, and drops what has no width. */
    static String normalize(String text) {
        char[] chars = text.toCharArray();
        int length = 0;
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            if (c == '\r') {
                if (at + 1 < chars.length && chars[at + 1] == '\n') {
                    at++;
                }
                chars[length++] = '\n';
            } else if (c < 0x80) {
                chars[length++] = c;
            } else if (Character.getType(c) == Character.SPACE_SEPARATOR) {
                chars[length++] = ' ';
            } else if (c != BYTE_ORDER_MARK && c != 0x200B && c != 0x2060) {
                chars[length++] = c;
            }
        }
        return new String(chars, 0, length);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int at = 0; at < mark.length; at++) {
            if (at >= bytes.length || (bytes[at] & 0xFF) != mark[at]) {
                return false;
            }
        }
        return true;
    }

    /** Source code is mostly ASCII, so in UTF-16 without a mark most bytes of one parity are zero. */
    private static boolean isMostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, 4096) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            if (bytes[2 * pair + parity] == 0 && bytes[2 * pair + 1 - parity] != 0) {
                zeros++;
            }
        }
        return bytes.length % 2 == 0 && zeros * 3 > pairs;
    }
}
