package dev.texloom.grammar.lex;

/** A text with its continued lines joined, and the way back to offsets in the original. */
final class SplicedText {
    private static final String CONTINUATION = "\\\n";

    private final String text;

    /** The offsets in {@link #text} before which a continuation was taken out, ascending, with repeats. */
    private final int[] splices;

    private SplicedText(String text, int[] splices) {
        this.text = text;
        this.splices = splices;
    }

    static SplicedText verbatim(String text) {
        return new SplicedText(text, new int[0]);
    }

    static SplicedText of(String original) {
        String text = original.replace(CONTINUATION, "");
        int[] splices = new int[(original.length() - text.length()) / CONTINUATION.length()];
        int found = -1;
        for (int i = 0; i < splices.length; i++) {
            found = original.indexOf(CONTINUATION, found + 1);
            splices[i] = found - i * CONTINUATION.length();
        }
        return new SplicedText(text, splices);
    }

    String text() {
        return text;
    }

    /** Where the character at {@code offset} stood. */
    int original(int offset) {
        int low = 0;
        int high = splices.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (splices[middle] <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return offset + low * CONTINUATION.length();
    }
}
