package dev.texloom.preview.edit;

import dev.texloom.grammar.source.Span;
import java.util.List;

/**
 * New text for the characters from {@code start} up to {@code end}. It replaces whole tokens or follows one directly,
 * and is ASCII on one line; {@link EncodedText} relies on both.
 */
public record Splice(int start, int end, String text) {
    static Splice replacing(Span span, String text) {
        return new Splice(span.start(), span.end(), text);
    }

    static Splice inserting(int offset, String text) {
        return new Splice(offset, offset, text);
    }

    /** Applies splices that are in the order of the text and do not overlap. */
    public static String apply(String text, List<Splice> splices) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Splice splice : splices) {
            result.append(text, copied, splice.start).append(splice.text);
            copied = splice.end;
        }
        return result.append(text, copied, text.length()).toString();
    }
}
