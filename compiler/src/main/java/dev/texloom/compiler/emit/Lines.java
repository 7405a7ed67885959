package dev.texloom.compiler.emit;

/** Indented lines of text. */
public final class Lines {
    private final StringBuilder text = new StringBuilder();
    private int depth;

    public void add(String line) {
        for (int i = 0; i < depth; i++) {
            text.append("    ");
        }
        text.append(line).append('\n');
    }

    /** Adds the lines of another, as they are. */
    public void add(Lines other) {
        text.append(other.text);
    }

    /** Separates what follows by one empty line. */
    public void paragraph() {
        int end = text.length();
        if (end > 1 && text.charAt(end - 2) != '\n' && text.charAt(end - 2) != '{') {
            text.append('\n');
        }
    }

    public void open(String head) {
        add(head + " {");
        depth++;
    }

    /** Closes a brace and opens the next on the same line, as for {@code else}. */
    public void reopen(String head) {
        depth--;
        open("} " + head);
    }

    public void close() {
        close("");
    }

    public void close(String tail) {
        depth--;
        add("}" + tail);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
