package dev.texloom.compiler.driver;

import dev.texloom.api.Outcome;
import dev.texloom.api.Status;
import dev.texloom.grammar.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Makes the API's outcomes from what the stages give. */
final class Outcomes {
    private Outcomes() {}

    static <T> Outcome<T> success(T value, List<Diagnostic> diagnostics, List<Path> filesRead) {
        return new Outcome<>(Status.OK, Optional.of(value), PublicDiagnostic.all(diagnostics), filesRead);
    }

    static <T> Outcome<T> failure(Status status, List<Diagnostic> diagnostics, List<Path> filesRead) {
        return new Outcome<>(status, Optional.empty(), PublicDiagnostic.all(diagnostics), filesRead);
    }
}
