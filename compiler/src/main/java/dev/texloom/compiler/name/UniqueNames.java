package dev.texloom.compiler.name;

import java.util.HashMap;
import java.util.Map;

/** Hands out names, none twice. */
public final class UniqueNames {
    private final Map<String, Integer> lastSuffixes = new HashMap<>();

    /** Takes {@code wanted} or, if that is gone, the first free one of {@code wanted_2}, {@code wanted_3} and so on. */
    public String claim(String wanted) {
        Integer last = lastSuffixes.putIfAbsent(wanted, 1);
        if (last == null) {
            return wanted;
        }
        int suffix = last + 1;
        while (lastSuffixes.putIfAbsent(wanted + "_" + suffix, 1) != null) {
            suffix++;
        }
        lastSuffixes.put(wanted, suffix);
        return wanted + "_" + suffix;
    }
}
