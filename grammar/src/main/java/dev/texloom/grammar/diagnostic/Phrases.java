package dev.texloom.grammar.diagnostic;

import java.util.List;

/** Counts and lists as messages spell them. A list is cut short where it would flood the terminal. */
public final class Phrases {
    private static final int PATH_ENDS = 6;
    private static final int NAMES_SHOWN = 24;

    private Phrases() {}

    /** {@code 1 argument}, {@code 2 arguments}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code a -> b -> c}. */
    public static String path(List<String> steps) {
        if (steps.size() <= 2 * PATH_ENDS + 1) {
            return String.join(" -> ", steps);
        }
        return path(steps.subList(0, PATH_ENDS)) + " -> (" + (steps.size() - 2 * PATH_ENDS) + " more) -> "
                + path(steps.subList(steps.size() - PATH_ENDS, steps.size()));
    }

    /** Names in backticks, with commas between; or {@code none}. */
    public static String names(List<String> names) {
        if (names.isEmpty()) {
            return "none";
        }
        int shown = Math.min(names.size(), NAMES_SHOWN);
        String listed = "`" + String.join("`, `", names.subList(0, shown)) + "`";
        return shown == names.size() ? listed : listed + " and " + (names.size() - shown) + " more";
    }
}
