package dev.texloom.engines.host;

import dev.texloom.compiler.emit.Lines;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Joins the parts of a shader's text. */
public final class Sections {
    private Sections() {}

    /** Puts an empty line between those that have text. */
    public static String join(Lines... sections) {
        return Arrays.stream(sections)
                .map(Lines::toString)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public static Lines of(String... lines) {
        Lines section = new Lines();
        Arrays.stream(lines).forEach(section::add);
        return section;
    }
}
