package dev.texloom.compiler.json;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A JSON object whose members keep their order. A value is another object, a collection, a string, a number, a boolean,
 * an enum's constant, which is written in lower case, or an {@link Optional} of one. An empty optional, NaN and the
 * infinities are {@code null}.
 */
public final class Json {
    private static final String INDENT = "  ";
    private static final double LARGEST_WHOLE = 1e15;

    private final Map<String, Object> members = new LinkedHashMap<>();

    private Json() {}

    public static Json object() {
        return new Json();
    }

    /** Adds a member and returns this object. */
    public Json put(String name, Object value) {
        members.put(name, value);
        return this;
    }

    /** The indented text of a value, with a newline at its end. It is all ASCII, and safe inside a script element. */
    public static String write(Object value) {
        StringBuilder text = new StringBuilder();
        write(value, "", text);
        return text.append('\n').toString();
    }

    private static void write(Object value, String margin, StringBuilder text) {
        if (value instanceof Json object) {
            object.writeMembers(margin, text);
        } else if (value instanceof Collection<?> elements) {
            writeElements(elements, margin, text);
        } else if (value instanceof Optional<?> optional) {
            write(optional.isPresent() ? optional.get() : Double.NaN, margin, text);
        } else if (value instanceof String string) {
            quote(string, text);
        } else if (value instanceof Enum<?> constant) {
            quote(constant.name().toLowerCase(Locale.ROOT), text);
        } else if (value instanceof Double || value instanceof Float) {
            text.append(number((Number) value));
        } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            text.append(value);
        } else {
            throw new IllegalArgumentException("JSON has no " + value.getClass().getName());
        }
    }

    private void writeMembers(String margin, StringBuilder text) {
        String separator = "\n";
        text.append('{');
        for (Map.Entry<String, Object> member : members.entrySet()) {
            quote(member.getKey(), text.append(separator).append(margin).append(INDENT));
            write(member.getValue(), margin + INDENT, text.append(": "));
            separator = ",\n";
        }
        text.append(members.isEmpty() ? "" : "\n" + margin).append('}');
    }

    /** A list of plain values stays on one line. */
    private static void writeElements(Collection<?> elements, String margin, StringBuilder text) {
        boolean nested = false;
        for (Object element : elements) {
            nested |= element instanceof Json || element instanceof Collection;
        }
        String separator = nested ? "\n" + margin + INDENT : "";
        text.append('[');
        for (Object element : elements) {
            write(element, margin + INDENT, text.append(separator));
            separator = nested ? ",\n" + margin + INDENT : ", ";
        }
        text.append(nested ? "\n" + margin : "").append(']');
    }

    /** A double that holds a float is written as that float, so that 0.1f is 0.1. */
    private static String number(Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return "null";
        }
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return Long.toString((long) value);
        }
        return value == (float) value ? Float.toString((float) value) : Double.toString(value);
    }

    private static void quote(String string, StringBuilder text) {
        text.append('"');
        for (int i = 0; i < string.length(); i++) {
            char next = string.charAt(i);
            if (next == '"' || next == '\\') {
                text.append('\\').append(next);
            } else if (next == '\n') {
                text.append("\\n");
            } else if (next < ' ' || next > '~' || next == '<') {
                text.append("\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
            } else {
                text.append(next);
            }
        }
        text.append('"');
    }
}
