package dev.texloom.compiler.foreign;

import dev.texloom.compiler.json.JsonValue;
import dev.texloom.compiler.name.ReservedNames;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The JSON comment that opens a shader in the Interactive Shader Format, versions 1 and 2. A bad one throws a
 * {@code JsonException}.
 */
public final class IsfHeader {
    private static final Pattern OPENING = Pattern.compile("(?:\\s++|//[^\\n]*+)*+/\\*\\s*+(?=\\{)");
    private static final Pattern KEY = Pattern.compile("\"(INPUTS|ISFVSN|PASSES|CATEGORIES|DESCRIPTION|CREDIT)\"");

    /**
     * One drawing of the shader.
     *
     * @param target the buffer that it fills, or empty if it only fills the result
     * @param persistent whether that buffer keeps its picture until the next frame
     */
    public record IsfPass(String target, boolean persistent, boolean floats, JsonValue json) {}

    private final Span comment;
    private final JsonValue json;

    private IsfHeader(Span comment) {
        this.comment = comment;
        this.json = JsonValue.read(comment);
    }

    /** The inside of a file's first comment, if that is meant as a header. */
    public static Optional<Span> find(SourceFile file) {
        Matcher opening = OPENING.matcher(file.text());
        int end = opening.lookingAt() ? file.text().indexOf("*/", opening.end()) : -1;
        return end >= 0 && KEY.matcher(file.text()).region(opening.end(), end).find()
                ? Optional.of(new Span(file, opening.end(), end))
                : Optional.empty();
    }

    public static IsfHeader read(Span comment) {
        return new IsfHeader(comment);
    }

    /** The header's opening brace. */
    public Span span() {
        return json.span();
    }

    /** The shader's code: all that follows the header. */
    public String code() {
        return comment.file().text().substring(comment.end() + "*/".length());
    }

    public String description() {
        String credit = json.get("CREDIT").text("").strip();
        return (json.get("DESCRIPTION").text("").strip() + (credit.isEmpty() ? "" : "\nCredit: " + credit)).strip();
    }

    /** The inputs, and then the imported pictures. */
    public List<PortText> ports() {
        List<PortText> ports = new ArrayList<>();
        for (JsonValue input : json.get("INPUTS").elements()) {
            ports.add(port(input)
                    .describedAs(input.get("LABEL").text(""))
                    .describedAs(input.get("DESCRIPTION").text("")));
        }
        pictures().forEach((name, path) -> ports.add(PortText.image(name).describedAs("The picture " + path.text())));
        return ports;
    }

    /** The paths of the imported pictures, by name. */
    public Map<String, JsonValue> pictures() {
        Map<String, JsonValue> pictures = new LinkedHashMap<>();
        JsonValue imported = json.get("IMPORTED");
        if (imported.isArray()) {
            imported.elements().forEach(picture -> pictures.put(name(picture.get("NAME")), picture.get("PATH")));
        } else {
            imported.members()
                    .forEach((name, picture) -> pictures.put(ReservedNames.identifierFrom(name), picture.get("PATH")));
        }
        return pictures;
    }

    /** Never empty. */
    public List<IsfPass> passes() {
        JsonValue kept = json.get("PERSISTENT_BUFFERS");
        List<IsfPass> passes = new ArrayList<>();
        for (JsonValue pass : json.get("PASSES").elements()) {
            String target = pass.has("TARGET") ? name(pass.get("TARGET")) : "";
            boolean listed = kept.isArray()
                    ? kept.elements().stream().anyMatch(name -> name.text().equals(target))
                    : kept.has(target);
            boolean persistent = listed || isSet(pass.get("PERSISTENT").or(pass.get("persistent")));
            passes.add(new IsfPass(target, persistent, isSet(pass.get("FLOAT").or(pass.get("float"))), pass));
        }
        return passes.isEmpty() ? List.of(new IsfPass("", false, false, json.get("PASSES"))) : passes;
    }

    /** A warning for each input of sound and each buffer that outlives a frame. */
    public List<SourceDiagnostic> lacks() {
        List<SourceDiagnostic> lacks = new ArrayList<>();
        for (JsonValue input : json.get("INPUTS").elements()) {
            if (input.get("TYPE").text().startsWith("audio")) {
                String message = "the ISF input `" + name(input.get("NAME")) + "` is audio, which Texloom has not";
                lacks.add(SourceDiagnostic.warning(
                                ForeignCode.NO_EQUIVALENT, input.get("TYPE").span(), message)
                        .withNote("it is an ordinary input, which takes a picture of the samples"));
            }
        }
        for (IsfPass pass : passes()) {
            if (pass.persistent() && !pass.target().isEmpty()) {
                String message = "the ISF buffer `" + pass.target() + "` keeps state between frames";
                lacks.add(SourceDiagnostic.warning(
                                ForeignCode.NO_EQUIVALENT,
                                pass.json().get("TARGET").span(),
                                message)
                        .withNote("Texloom draws each picture by itself, so every frame is a first one"));
            }
        }
        return lacks;
    }

    private static PortText port(JsonValue input) {
        String name = name(input.get("NAME"));
        JsonValue initial = input.get("DEFAULT");
        return switch (input.get("TYPE").text()) {
            case "image", "audio", "audioFFT" -> PortText.image(name);
            case "bool", "event" -> PortText.of("bool", name, String.valueOf(isSet(initial)));
            case "float" -> ranged(PortText.of("float", name, Quoting.number(initial.number(0))), input);
            case "long" -> menu(name, input);
            case "point2D" -> ranged(PortText.of("vec2", name, vector(initial, 2)), input);
            case "color" -> PortText.of("vec4", name, vector(initial, 4)).withRange(0, 1);
            default ->
                throw input.get("TYPE").expected("event, bool, long, float, point2D, color, image, audio or audioFFT");
        };
    }

    private static PortText menu(String name, JsonValue input) {
        List<Integer> values =
                input.get("VALUES").elements().stream().map(JsonValue::integer).toList();
        List<String> labels = input.get("LABELS").elements().stream()
                .map(label -> label.isText() ? label.text() : label.span().text())
                .toList();
        int initial = (int) input.get("DEFAULT").number(values.isEmpty() ? 0 : values.get(0));
        PortText port = PortText.of("int", name, String.valueOf(initial));
        if (values.isEmpty() || values.size() != labels.size()) {
            return ranged(port, input);
        }
        if (values.equals(IntStream.range(0, values.size()).boxed().toList())) {
            return port.withOptions(labels);
        }
        StringJoiner meanings = new StringJoiner(", ");
        IntStream.range(0, values.size()).forEach(i -> meanings.add(values.get(i) + ": " + labels.get(i)));
        List<Integer> sorted = values.stream().sorted().toList();
        return port.describedAs(meanings.toString()).withRange(sorted.get(0), sorted.get(sorted.size() - 1));
    }

    /** ISF bounds each axis of a point, but a port has one range. So the range covers both axes. */
    private static PortText ranged(PortText port, JsonValue input) {
        double[] low = numbers(input.get("MIN"));
        double[] high = numbers(input.get("MAX"));
        return low.length == 0 || high.length == 0
                ? port
                : port.withRange(
                        Arrays.stream(low).min().orElseThrow(),
                        Arrays.stream(high).max().orElseThrow());
    }

    private static String vector(JsonValue value, int lanes) {
        return Quoting.vector("vec" + lanes, Arrays.copyOf(numbers(value), lanes));
    }

    private static double[] numbers(JsonValue value) {
        List<JsonValue> scalars = value.isNumber() ? List.of(value) : value.elements();
        return scalars.stream().mapToDouble(JsonValue::number).toArray();
    }

    private static boolean isSet(JsonValue flag) {
        return flag.isNumber()
                ? flag.number() != 0
                : flag.isText() ? flag.text().equals("true") : flag.truth(false);
    }

    private static String name(JsonValue name) {
        return ReservedNames.identifierFrom(name.text());
    }
}
