package dev.texloom.api;

import java.util.Optional;

/** An error or a warning. */
public interface Diagnostic {
    /** Whether a diagnostic keeps a request from having a result. */
    enum Severity {
        ERROR,
        WARNING
    }

    /**
     * A stretch of a file. Lines and columns count from 1, and the end is the place after the last character.
     *
     * @param file the name as messages show it
     */
    record Location(String file, int line, int column, int endLine, int endColumn) {}

    Severity severity();

    /** The kind of fault, such as {@code unknown-name}, which {@code texloom lint --explain} explains. */
    String code();

    /** What is wrong, in one line. */
    String message();

    /** Empty if the fault is in no line of any file. */
    Optional<Location> location();

    /**
     * The whole report as the command line prints it, with the source line and what to do. It ends in a newline.
     *
     * @param color whether to use a terminal's escape codes
     */
    String render(boolean color);
}
