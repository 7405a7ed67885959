package dev.texloom.grammar.diagnostic;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_WORD = 128;

    private Spelling() {}

    /**
     * The candidate that is fewest edits away, if at most a third of {@code written} has to change. Case is free, and a
     * swap of neighbours is one edit. Ties go to the first in alphabetical order, whatever order candidates come in.
     */
    public static Optional<String> nearest(String written, Iterable<String> candidates) {
        if (written.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String wanted = written.toLowerCase(Locale.ROOT);
        String best = null;
        int least = wanted.length() < 2 ? 0 : Math.max(1, wanted.length() / 3);
        for (String candidate : candidates) {
            if (candidate.equals(written) || Math.abs(candidate.length() - wanted.length()) > least) {
                continue;
            }
            int edits = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (edits < least || (edits == least && (best == null || candidate.compareTo(best) < 0))) {
                best = candidate;
                least = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The optimal string alignment distance. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
