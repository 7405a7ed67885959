package dev.texloom.grammar.diagnostic;

import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.source.Span;

/** A span's first line, clipped to fit a terminal. The span is {@code width} cells after {@code indent} cells. */
record Excerpt(String text, int indent, int width) {
    private static final int WIDTH = 120;
    private static final int CONTEXT = 40;
    private static final String ELLIPSIS = "...";
    private static final char REPLACEMENT = 0xFFFD;

    static Excerpt of(Span span) {
        SourceFile file = span.file();
        int lineStart = file.lineStart(span.line());
        int lineEnd = file.lineEnd(span.line());
        int from = lineStart;
        if (lineEnd - lineStart > WIDTH && span.start() - lineStart > WIDTH - CONTEXT) {
            from = span.start() - CONTEXT;
        }
        int to = Math.min(lineEnd, from + WIDTH);
        int end = Math.min(span.end(), to);
        String before =
                (from > lineStart ? ELLIPSIS : "") + printable(file.text().substring(from, span.start()));
        String marked = printable(file.text().substring(span.start(), end));
        String after = printable(file.text().substring(end, to)) + (to < lineEnd ? ELLIPSIS : "");
        return new Excerpt(before + marked + after, cells(before), Math.max(1, cells(marked)));
    }

    /** Expands tabs and replaces what a terminal would obey rather than show. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            int type = Character.getType(c);
            if (c == '\t') {
                shown.append("    ");
            } else if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
                shown.append(REPLACEMENT);
            } else {
                shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }

    private static int cells(String text) {
        int cells = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                cells += isWide(c) ? 2 : 1;
            }
        }
        return cells;
    }

    /** The main East Asian and emoji blocks, which terminals draw two cells wide. */
    private static boolean isWide(int c) {
        return (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
    }
}
