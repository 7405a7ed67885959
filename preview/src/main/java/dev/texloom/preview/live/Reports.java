package dev.texloom.preview.live;

import dev.texloom.api.Diagnostic;
import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.compiler.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What the compiler gave, as the page reads it. */
public final class Reports {
    /** Drivers inline every call, and may take minutes over a shader that then has more instructions than this. */
    private static final double LARGE_SHADER = 100_000;

    private Reports() {}

    public static Json compiled(Outcome<Shader> outcome) {
        return Json.object()
                .put("diagnostics", diagnostics(outcome.diagnostics()))
                .put("shader", outcome.value().map(Reports::shader));
    }

    /** Loading and linting report the same warnings, and each is listed once. */
    static List<Json> diagnostics(Collection<Diagnostic> diagnostics) {
        record Shown(Diagnostic.Severity severity, String text) {}
        return diagnostics.stream()
                .map(diagnostic -> new Shown(diagnostic.severity(), diagnostic.render(false)))
                .distinct()
                .map(shown -> Json.object().put("severity", shown.severity).put("text", shown.text))
                .toList();
    }

    private static Json shader(Shader shader) {
        CompiledShader compiled = CompiledShader.of(shader);
        boolean large = compiled.flatSize() > LARGE_SHADER;
        byte[] bytes = shader.bytes();
        boolean isText = Arrays.equals(bytes, shader.text().getBytes(StandardCharsets.UTF_8));
        return Json.object()
                .put("text", shader.text())
                .put("binary", isText ? Optional.empty() : Base64.getEncoder().encodeToString(bytes))
                .put("file", shader.name() + "." + shader.extension())
                .put("manifest", shader.manifest())
                .put("samples", Math.min(shader.samplesPerPixel(), Double.MAX_VALUE))
                .put("heavy", large || compiled.astronomical());
    }
}
