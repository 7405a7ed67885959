package dev.texloom.compiler.check;

import dev.texloom.api.Parameter;
import dev.texloom.api.PortType;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.grammar.diagnostic.Diagnostic;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Identifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Reads the annotations of a {@code ///} comment. To a driver they are comments, so a faulty one is only a warning. */
final class AnnotationReader {
    private final Diagnostics diagnostics;

    private AnnotationReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static Annotations read(Documentation documentation, Diagnostics diagnostics) {
        if (documentation.equals(Documentation.NONE)) {
            return Annotations.NONE;
        }
        AnnotationReader reader = new AnnotationReader(diagnostics);
        return new Annotations(
                documentation,
                documentation.annotation("range").flatMap(reader::range),
                documentation.annotation("options").map(reader::options).orElse(List.of()),
                documentation.annotation("type").map(reader::portType).orElse(PortType.ANY),
                documentation.annotation("group").flatMap(reader::group),
                documentation.annotation("tileable").isPresent());
    }

    private Optional<Parameter.Range> range(Documentation.Annotation annotation) {
        List<Identifier> words = annotation.arguments();
        double low = words.size() == 2 ? number(words.get(0).text()) : Double.NaN;
        double high = words.size() == 2 ? number(words.get(1).text()) : Double.NaN;
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            diagnostics.report(
                    warning(annotation.span(), "`@range` takes two numbers").withHelp("write it as `@range 0 1`"));
        } else if (low > high) {
            diagnostics.report(warning(annotation.span(), "the `@range` ends before it starts")
                    .withHelp("put the lower end first"));
        } else {
            return Optional.of(new Parameter.Range(low, high));
        }
        return Optional.empty();
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private List<String> options(Documentation.Annotation annotation) {
        Set<String> names = new LinkedHashSet<>();
        for (Identifier option : annotation.arguments()) {
            if (!names.add(option.text())) {
                diagnostics.report(warning(option.span(), "`@options` has `" + option.text() + "` twice"));
                return List.of();
            }
        }
        if (names.isEmpty()) {
            diagnostics.report(warning(annotation.span(), "`@options` takes a name for each value")
                    .withHelp("write it as `@options over multiply screen`"));
        }
        return List.copyOf(names);
    }

    private PortType portType(Documentation.Annotation annotation) {
        List<String> names = List.of("gray", "color", "normal");
        String word = annotation.arguments().size() == 1
                ? annotation.arguments().get(0).text()
                : "";
        if (names.contains(word)) {
            return PortType.valueOf(word.toUpperCase(Locale.ROOT));
        }
        diagnostics.report(warning(annotation.span(), "`@type` takes one of `gray`, `color` and `normal`")
                .withSuggestion(word, names));
        return PortType.ANY;
    }

    private Optional<String> group(Documentation.Annotation annotation) {
        if (annotation.arguments().isEmpty()) {
            diagnostics.report(warning(annotation.span(), "`@group` takes a name"));
            return Optional.empty();
        }
        StringJoiner name = new StringJoiner(" ");
        annotation.arguments().forEach(word -> name.add(word.text()));
        return Optional.of(name.toString());
    }

    private static Diagnostic warning(Span span, String message) {
        return Diagnostic.warning(CheckCode.BAD_ANNOTATION, span, message);
    }
}
