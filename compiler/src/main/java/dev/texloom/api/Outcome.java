package dev.texloom.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * A result or the reasons why there is none.
 *
 * @param <T> what was asked for
 * @param value present exactly when the status is {@link Status#OK}
 * @param diagnostics the errors and warnings
 * @param filesRead the files, and the folders of {@code use}, on which the outcome depends, the first being the one
 *     that was asked for. After a failure it also has those that were looked for in vain, so that they can be watched.
 *     The library's files are not among them.
 */
public record Outcome<T>(Status status, Optional<T> value, List<Diagnostic> diagnostics, List<Path> filesRead) {
    public Outcome {
        if (value.isPresent() != (status == Status.OK)) {
            throw new IllegalArgumentException("an outcome has a value exactly when its status is OK");
        }
        diagnostics = List.copyOf(diagnostics);
        filesRead = List.copyOf(filesRead);
    }

    /** The value, or a {@link NoSuchElementException} whose message is the text of the diagnostics. */
    public T orElseThrow() {
        if (value.isPresent()) {
            return value.get();
        }
        StringBuilder message = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            message.append(diagnostic.render(false));
        }
        throw new NoSuchElementException(message.toString());
    }
}
