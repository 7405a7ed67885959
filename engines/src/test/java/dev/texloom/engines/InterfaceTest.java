package dev.texloom.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Diagnostic;
import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.api.Status;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.Target;
import dev.texloom.optimizer.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the targets tell their users: refusals, warnings, hints and manifests. */
class InterfaceTest {
    private static Outcome<Shader> compile(String file, String text, String target) {
        return Texloom.load(Path.of(file), text)
                .orElseThrow()
                .compile(Options.defaults().withTarget(target));
    }

    private static ShaderInterface compiled(String text, String target) {
        return new ShaderInterface(compile("graph.tgraph", text, target).orElseThrow());
    }

    private static void assertRefuses(String target, String text, String message) {
        Outcome<Shader> outcome = compile("graph.tgraph", text, target);
        assertThat(outcome.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(outcome.diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.render(false)).startsWith(message));
    }

    static List<String> targets() {
        return new Engines().targets().stream().map(Target::name).toList();
    }

    @Test
    void shadertoyRefusesAFifthInput() {
        assertRefuses(
                "shadertoy",
                "input a; input b; input c; input d;\ninput e;\noutput x = a + e;",
                "graph.tgraph:2:7: error[target-limit]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"godot", "godot3"})
    void godotRefusesAnInfiniteDefault(String target) {
        assertRefuses(
                target,
                "output x = min(far, uv.x);\nparam float far = intBitsToFloat(0x7f800000);",
                "graph.tgraph:2:13: error[target-limit]");
    }

    @Test
    void webGpuComputeRefusesDerivatives() {
        assertRefuses("wgsl-compute", "\noutput x = dFdx(uv.x);", "graph.tgraph:2:12: error[no-derivatives]");
    }

    @Test
    void javaRefusesMoreParametersThanARecordHolds(@TempDir Path folder) throws Exception {
        String most = IntStream.range(0, 254)
                .mapToObj(i -> "param float p" + i + " = 1;\n")
                .collect(Collectors.joining());
        assertThat(JavaClass.compile(compiled(most + "output x = p0;", "java").shader(), folder)
                        .parameters()
                        .getRecordComponents())
                .hasSize(254);
        assertRefuses(
                "java", most + "param float last = 1; output x = p0;", "graph.tgraph:255:13: error[target-limit]");
    }

    @Test
    void javaHoldsAShaderTooLongForOneConstant(@TempDir Path folder) throws Exception {
        String text = IntStream.range(0, 900)
                .mapToObj(i -> "let a_long_name_for_a_step_" + (i + 1) + " = sin(a_long_name_for_a_step_" + i + ");\n")
                .collect(Collectors.joining(
                        "", "let a_long_name_for_a_step_0 = uv.x;\n", "output x = a_long_name_for_a_step_900;"));
        Options plain = Options.defaults().withLevel(Level.O0);
        Graph graph = Texloom.load(Path.of("long.tgraph"), text).orElseThrow();
        String glsl = graph.compile(plain).orElseThrow().text();
        assertThat(glsl.length()).isGreaterThan(65_535);
        assertThat(JavaClass.compile(graph.compile(plain.withTarget("java")).orElseThrow(), folder)
                        .fragment())
                .isEqualTo(glsl);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unity", "unreal"})
    void anIntegerThatAFloatPinWouldRoundGetsAWarning(String target) {
        String graph = "param int seed = 16777217; param int small = 16777216; param float gain = 0.1;"
                + " output x = gain * float(seed + small);";
        assertThat(compile("graph.tgraph", graph, target).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("`seed` gets a pin of floats, which cannot hold its default");
    }

    @Test
    void aReservedUniformIsRenamedWithAWarningAndAnotherKeepsItsName() {
        Outcome<Shader> outcome = compile(
                "graph.tgraph", "param float light = 1; param float light_2 = 2; output x = light + light_2;", "godot");
        assertThat(outcome.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("the uniform `light` is called `light_3` in the shader");
        assertThat(new ShaderInterface(outcome.orElseThrow()).bindings("parameters"))
                .extracting(binding -> binding.get("uniform").getAsString())
                .containsExactly("light_3", "light_2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"godot", "godot3"})
    void rangesBecomeHints(String target) {
        String text = """
                /// @range 0 0.05
                param float depth = 0.01;
                /// @range -2 9
                param int rows = 3;
                /// @options one two three
                param int mode = 2;
                output albedo = depth * float(rows + mode);""";
        assertThat(compiled(text, target).text())
                .contains(
                        "uniform float depth : hint_range(0.0, 0.05, 0.00001) = 0.01;",
                        "uniform int rows : hint_range(-2, 9) = 3;",
                        "uniform int mode : hint_range(0, 2) = 2;");
    }

    @Test
    void theManifestTellsWhichOutputsHaveSlots() {
        ShaderInterface material =
                compiled("output normal = vec3(uv, 1); output tone = uv.x; output mask = uv.y;", "godot");
        assertThat(material.list("outputs"))
                .extracting(output -> output.get("binding").toString())
                .containsExactly("{\"slot\":\"NORMAL_MAP\"}", "{\"slot\":\"ALBEDO\"}", "null");
    }

    @Test
    void aVertexTakesNoDerivativeAndDoesNoWorkForOtherSlots() {
        String text = compiled("output albedo = atan(uv.x); output height = uv.y + fwidth(uv.x);", "godot")
                .text();
        assertThat(text.substring(0, text.indexOf("void fragment")))
                .contains("VERTEX +=")
                .doesNotContain("fwidth", "atan");
    }

    @Test
    void webGpuStaysWithinItsDefaultLimits() {
        Settings settings = new Engines()
                .targets().stream()
                        .filter(Target::isCompute)
                        .findFirst()
                        .orElseThrow()
                        .settings(2);
        assertThat(settings).isEqualTo(new Settings(2, 256, 16_384).withLoops(Settings.LoopForm.PLAIN));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void neitherAFileNameNorACommentReachesTheText(String target) {
        String text = "/// */ `${alert(1)}` \\u000a\nparam float gain = 1;\noutput x = gain * uv.x;";
        Shader shader = compile("9 `$\"é*\\.tgraph", text, target).orElseThrow();
        assertThat(shader.text()).doesNotContain("alert", "é", "`$\"", "\\u");
    }
}
