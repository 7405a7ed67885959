package dev.texloom.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texloom.api.Options;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.json.JsonValue;
import dev.texloom.grammar.diagnostic.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generates the manual's pages of limits and of JSON formats, and holds the formats' schema against real output. */
class ReferencePagesTest {
    private static final Path ROOT = Path.of(System.getProperty("texloom.root"));
    private static final Path SOURCES = ROOT.resolve("cli/src/test/resources/formats");
    private static final Path WALL = SOURCES.resolve("wall.tgraph");
    private static final Path LAMPS = SOURCES.resolve("lamps.glsl");
    private static final Path THIRDS = SOURCES.resolve("thirds.tgraph");

    private FormatSchema schema;

    @BeforeEach
    void readSchema() throws IOException {
        schema = new FormatSchema(Files.readString(ROOT.resolve("docs/schemas/formats.json")));
    }

    @Test
    void theSchemaDescribesExactlyWhatIsPrinted(@TempDir Path out) throws IOException {
        for (String target : Texloom.targets()) {
            schema.check("manifest", JsonValue.parse(compile(WALL, target).manifest()));
            schema.check("manifest", JsonValue.parse(compile(LAMPS, target).manifest()));
        }
        Path baked = out.resolve("baked.json");
        Run.of("compile", THIRDS, "--bake", "--size=8", "--device=cpu", "-o", out, "--manifest", baked);
        schema.check("manifest", JsonValue.parse(Files.readString(baked)));

        Run.of("compile", SOURCES.resolve("steps.tgraph"), "--passes", "--size=8", "--target=wgsl", "-o", out);
        schema.check("plan", JsonValue.parse(Files.readString(out.resolve("steps.plan.json"))));

        printed(
                        "compare",
                        THIRDS,
                        out.resolve("missing.tgraph"),
                        "--json",
                        "--size=30",
                        "--device=cpu",
                        "--tolerance=0")
                .elements()
                .forEach(file -> schema.check("comparison", file));
        schema.check("lint", printed("lint", SOURCES.resolve("twice.tgraph"), "--format=json"));
        printed("nodes", "--format=json").elements().forEach(node -> schema.check("node", node));

        assertThat(schema.unseen()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"errors": 0, "warnings": 0, "diagnostics": [], "hints": 0} | lint.hints
            {"errors": 0.5, "warnings": 0, "diagnostics": []}           | lint.errors
            {"errors": 0, "warnings": 0, "diagnostics": [{}]}           | lint.diagnostics[]
            """)
    void theSchemaRefusesWhatItDoesNotDescribe(String report, String path) {
        assertThatThrownBy(() -> schema.check("lint", JsonValue.parse(report)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(path);
    }

    @Test
    void thePageOfFormatsIsGenerated() throws IOException {
        StringBuilder page = new StringBuilder("""
                # JSON formats

                This page is generated from [the schema](schemas/formats.json) and from real manifests, by `ReferencePagesTest` with
                `-Dsnapshots=update`. A member with a `?` may be missing. Later versions may add members.
                """).append(schema.markdown());
        page.append("\n## Bindings by target\n\nThese are the bindings of this graph:\n\n```tgraph\n")
                .append(Files.readString(WALL))
                .append("```\n\n| target | file | `entryPoints` | `wear` | `photo` | `mask` | `albedo` | `height` |\n")
                .append("| --- ".repeat(8) + "|\n");
        for (String target : Texloom.targets()) {
            Shader shader = compile(WALL, target);
            JsonValue manifest = JsonValue.parse(shader.manifest());
            page.append(
                    "| `%s` | `.%s` | %s |".formatted(target, shader.extension(), cell(manifest.get("entryPoints"))));
            for (String ports : List.of("parameters", "inputs", "outputs")) {
                manifest.get(ports).elements().forEach(port -> page.append(" " + cell(port.get("binding")) + " |"));
            }
            page.append("\n");
        }
        assertGenerated("formats.md", page.toString());
    }

    @Test
    void thePageOfLimitsIsGenerated() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Limits

                Input past one of these is refused with [`limit-exceeded`](lint-codes.md#limit-exceeded). This page is generated from
                [`Limit`](../grammar/src/main/java/dev/texloom/grammar/diagnostic/Limit.java), by `ReferencePagesTest` with `-Dsnapshots=update`.

                | limit | value | of |
                | --- | ---: | --- |
                """);
        for (Limit limit : Limit.values()) {
            String message = limit.exceeded(null).message();
            page.append(message.replaceAll("past the (.*) limit of (\\S+) (.*)", "| $1 | $2 | $3 |\n"));
        }
        assertGenerated("limits.md", page.toString());
    }

    private static Shader compile(Path file, String target) {
        return Texloom.compile(file, Options.defaults().withTarget(target)).orElseThrow();
    }

    private static JsonValue printed(Object... arguments) {
        return JsonValue.parse(Run.of(arguments).out());
    }

    private static String cell(JsonValue object) {
        return object.members().entrySet().stream()
                .map(member -> "`" + member.getKey() + ": " + scalar(member.getValue()) + "`")
                .collect(joining(", "));
    }

    private static String scalar(JsonValue value) {
        if (value.isNumber()) {
            return String.valueOf(value.integer());
        }
        return value.isBoolean() ? String.valueOf(value.truth(false)) : value.text("null");
    }

    private static void assertGenerated(String name, String page) throws IOException {
        Path document = ROOT.resolve("docs").resolve(name);
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(document, page);
        }
        assertThat(Files.readString(document))
                .as("run ReferencePagesTest with -Dsnapshots=update")
                .isEqualTo(page);
    }
}
