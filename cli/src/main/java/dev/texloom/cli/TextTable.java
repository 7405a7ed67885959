package dev.texloom.cli;

import java.util.ArrayList;
import java.util.List;

/** Indented text in columns. The last one may be prose, which is wrapped. */
final class TextTable {
    private static final String GAP = "  ";

    private static final int PAGE_WIDTH = 120;
    private static final int NARROWEST_PROSE = 40;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes a letter for each column: {@code l} for left or {@code r} for right. */
    TextTable(String alignment) {
        this.alignment = alignment;
    }

    TextTable row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    String text() {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                String cell = alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding;
                line.append(widths[i] == 0 ? "" : GAP);
                line.append(i > 0 && i == widths.length - 1 ? wrap(cell.stripTrailing(), line.length()) : cell);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String wrap(String prose, int margin) {
        int width = Math.max(NARROWEST_PROSE, PAGE_WIDTH - margin);
        StringBuilder lines = new StringBuilder();
        int start = 0;
        while (prose.length() - start > width && prose.lastIndexOf(' ', start + width) > start) {
            int end = prose.lastIndexOf(' ', start + width);
            lines.append(prose, start, end).append('\n').append(" ".repeat(margin));
            start = end + 1;
        }
        return lines.append(prose, start, prose.length()).toString();
    }
}
