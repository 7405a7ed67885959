package dev.texloom.editor.language;

import dev.texloom.compiler.check.Checker;
import dev.texloom.compiler.graph.CheckedDefinition;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.editor.text.Lexeme;
import dev.texloom.editor.text.Lexemes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What could be typed at a cursor, the likeliest first.
 *
 * @param start where the word that a choice replaces begins
 */
public record Completions(int start, List<Choice> choices) {
    /** A name, and the text that choosing it inserts. */
    public record Choice(Entity entity, String text) {
        static Choice of(Entity entity) {
            return new Choice(entity, entity.name());
        }
    }

    private static final Map<String, List<String>> ANNOTATION_WORDS = Map.of(
            "@type", List.of("gray", "color", "normal"),
            "@wrap", List.of("repeat", "clamp", "mirror"),
            "@filter", List.of("linear", "nearest"));
    private static final List<String> GLSL_WORDS =
            List.of(("uniform in out inout const struct void sampler2D if else for"
                            + " while do switch case default break continue return discard true false gl_FragCoord")
                    .split(" ", -1));

    public static Completions at(LanguageService service, SourceAnalysis analysis, int offset) {
        Lexemes lexemes = analysis.lexemes();
        Lexeme touched = lexemes.token(lexemes.indexFrom(offset) - 1);
        Lexeme comment = lexemes.commentAround(offset).orElse(null);
        if (comment != null) {
            return inComment(comment, offset);
        } else if (touched.end() >= offset && !touched.isWord() && touched.kind() != Lexeme.Kind.SIGN) {
            return new Completions(offset, List.of());
        }
        int start = touched.isWord() && touched.end() >= offset ? touched.start() : offset;
        Stream<Choice> choices = analysis.graph()
                .map(graph -> inGraph(service, analysis, graph, start))
                .orElseGet(() -> inNode(analysis, start));
        Set<String> seen = new HashSet<>();
        return new Completions(
                start,
                choices.filter(choice -> seen.add(choice.entity.kind() + choice.text))
                        .toList());
    }

    private static Completions inComment(Lexeme comment, int offset) {
        Matcher typed =
                Pattern.compile("(@|@\\w+ )(\\w*)$").matcher(comment.text().substring(0, offset - comment.start()));
        if (!comment.isDocumentation() || !typed.find()) {
            return new Completions(offset, List.of());
        }
        List<String> words = typed.group(1).equals("@")
                ? Annotations.NAMES
                : ANNOTATION_WORDS.getOrDefault(typed.group(1).strip(), List.of());
        return new Completions(offset - typed.group(2).length(), keywords(words).toList());
    }

    private static Stream<Choice> inGraph(
            LanguageService service, SourceAnalysis analysis, GraphIndex graph, int start) {
        Lexemes lexemes = analysis.lexemes();
        int previous = lexemes.indexFrom(start) - 1;
        Lexeme before = lexemes.token(previous);
        if (previous < 0 || before.is(";")) {
            return keywords(RecoveredSyntax.GRAPH_KEYWORDS);
        } else if (before.is("param") || before.is("const")) {
            return builtIns().filter(choice -> choice.entity.kind() == Entity.Kind.TYPE);
        } else if (before.isWord()) {
            return Stream.empty();
        } else if (before.is(".")) {
            Optional<CheckedDefinition> callee = lexemes.token(previous - 1).is(")")
                    ? graph.callee(
                            lexemes.token(lexemes.partner(previous - 1) - 1).text())
                    : GraphEntities.calleeBehind(
                            graph, lexemes.token(previous - 1).text());
            return callee.stream()
                    .flatMap(node -> node.ports().outputs().stream())
                    .map(port -> Choice.of(Entity.ofPort(port)));
        }
        CallAtCursor call = CallAtCursor.around(lexemes, start).orElse(null);
        CheckedDefinition callee =
                call == null ? null : graph.callee(call.callee()).orElse(null);
        Stream<Choice> options = Stream.empty();
        if (call != null && callee != null) {
            NodeInterface.Port port = callee.ports().receiver(call.argument());
            if (call.argument().isEmpty() && !Checker.isBuiltIn(call.callee())) {
                return Entity.receivers(callee).stream()
                        .filter(receiver -> !call.given().contains(receiver.name()))
                        .map(receiver -> new Choice(Entity.ofPort(receiver), receiver.name() + ": "));
            } else if (port != null && before.is(":")) {
                options = port.annotations().options().stream().map(name -> Choice.of(Entity.ofOption(name, port)));
            }
        }
        Stream<Entity> values =
                Stream.concat(analysis.entities().visibleAt(start).stream(), GraphEntities.PROVIDED.stream());
        return Stream.of(options, values.map(Choice::of), nodes(service, graph), builtIns())
                .flatMap(choices -> choices);
    }

    private static Stream<Choice> nodes(LanguageService service, GraphIndex graph) {
        Stream<Entity> own = graph.ownNodes().keySet().stream()
                .flatMap(name -> graph.callee(name).map(node -> Entity.ofNode(name, node)).stream());
        Stream<Entity> library =
                service.libraryNodes().entrySet().stream().map(node -> Entity.ofNode(node.getKey(), node.getValue()));
        return Stream.concat(own, library).map(Choice::of);
    }

    private static Stream<Choice> inNode(SourceAnalysis analysis, int start) {
        Lexemes lexemes = analysis.lexemes();
        boolean afterDot = lexemes.token(lexemes.indexFrom(start) - 1).is(".");
        Stream<Choice> declared = analysis.entities().visibleAt(start).stream()
                .filter(entity -> (entity.kind() == Entity.Kind.FIELD) == afterDot)
                .map(Choice::of);
        return afterDot
                ? declared
                : Stream.of(declared, builtIns(), keywords(GLSL_WORDS)).flatMap(choices -> choices);
    }

    private static Stream<Choice> builtIns() {
        return Checker.builtInNames().stream().map(name -> Choice.of(Entity.ofBuiltIn(name)));
    }

    private static Stream<Choice> keywords(List<String> words) {
        return words.stream().map(word -> Choice.of(Entity.keyword(word)));
    }
}
