package dev.texloom.compiler.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.eval.Painter;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which tables give way to accumulators in the engines' shaders. Every picture is held against that of -O0. */
class StencilFoldingTest {
    private static final String FILL = "for (int i = 0; i < 40; i++) t[i] = f(i);";

    private static Program optimize(Graph graph, Settings.LoopForm loops, float tolerance) {
        Program plain = CompiledShader.of(
                        graph.compile(Options.defaults().withLevel(Level.O0)).orElseThrow())
                .optimized();
        Program optimized = Pipeline.run(plain, Settings.fragment(2).withLoops(loops));
        float[][] expected = paint(plain);
        float[][] actual = paint(optimized);
        for (int output = 0; output < expected.length; output++) {
            assertThat(actual[output]).containsExactly(expected[output], within(tolerance));
        }
        return optimized;
    }

    private static float[][] paint(Program program) {
        return new Painter(program, 13, 7, Map.of(), Map.of()).paint(0, 7);
    }

    private static Program node(String body, float tolerance) {
        String text = """
                in vec2 uv;
                out vec4 color;
                vec3 f(int i) { return sin(uv.xyx * vec3(3, 5, 7) + float(i)); }
                void main() { vec3 t[40]; %s }
                """.formatted(body);
        return optimize(Texloom.load(Path.of("node.glsl"), text).orElseThrow(), Settings.LoopForm.PLAIN, tolerance);
    }

    private static boolean hasTable(Program program) {
        List<Type> carried = new ArrayList<>();
        program.functions()
                .forEach(function -> function.body().walk(instruction -> {
                    if (instruction instanceof Loop loop) {
                        loop.carried().forEach(value -> carried.add(value.type()));
                    }
                }));
        assertThat(carried).isNotEmpty();
        return carried.stream().anyMatch(Type.Array.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource({"mud, PLAIN, false", "mud, FLAT, false", "wall, PLAIN, false", "wall, FLAT, false", "mud, ROTATED, true"
    })
    void foldsBlursAndSobelFiltersForEnginesOnly(String name, Settings.LoopForm loops, boolean table) {
        Graph graph = Texloom.load(Samples.FOLDER.resolve("graphs/" + name + ".tgraph"))
                .orElseThrow();

        assertThat(hasTable(optimize(graph, loops, 1e-4f))).isEqualTo(table);
    }

    @Test
    void foldsRandomWeightsInAnyOrderOfWrites() {
        List<String> fills = List.of(
                FILL,
                "for (int i = 39; i >= 0; i--) t[i] = f(i);",
                "for (uint i = 0u; i < 40u; i++) t[i * 7u % 40u] = f(int(i));",
                "for (int i = 0; i < 20; i++) { t[39 - i] = f(i); t[i] = f(-i); }",
                "for (int x = 0; x < 20; x++) for (int y = 0; y < 2; y++) t[20 * y + x] = f(x + y);");
        List<String> terms = List.of("#", "-#", "# / 3.0", "0.7 * #", "# * vec3(0, -2, 1)", "(# - t[20].zxy)");
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            StringJoiner sum = new StringJoiner(" + ");
            for (int i = random.nextInt(8); i >= 0; i--) {
                sum.add(terms.get(random.nextInt(terms.size())).replace("#", "t[" + random.nextInt(40) + "].zxy"));
            }
            String body = fills.get(round % fills.size()) + "color = vec4(" + sum + ", t[7].y);";

            assertThat(hasTable(node(body, 1e-5f))).as(body).isFalse();
        }
    }

    @Test
    void theSlopeOfAFlatAreaIsExactlyZero() {
        Program program = node(
                "for (int i = 0; i < 40; i++) t[i] = f(i) * step(2.0, uv.x) + uv.y;"
                        + "color.rgb = (0.1 * t[1] + 0.7 * t[2] + 0.3 * t[3]) - (0.1 * t[9] + 0.7 * t[8] + 0.3 * t[7]);",
                0);

        assertThat(hasTable(program)).isFalse();
    }

    @Test
    void anInfiniteEntryStaysOutOfTheSumsThatSkipIt() {
        Program program =
                node("for (int i = 0; i < 40; i++) t[i] = f(i) / float(i - 4); color.rgb = t[3] + 2.0 * t[5];", 1e-5f);

        assertThat(hasTable(program)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FILL + "color.rgb = t[1] + t[int(uv.x * 39.0)];",
                FILL + "color.rgb = floor(t[1] / 3.0 + t[2]);",
                FILL + "color.rgb = max(max(t[0], t[1]), max(max(t[2], t[3]), t[4]));",
                "for (int i = 0; i < 80; i++) t[i / 2] = f(i); color.rgb = t[1] + t[2];",
                "for (int i = 0; i < 39; i++) t[i] = f(i); color.rgb = t[1] + t[39];",
                "for (int i = 0; i < 40; i++) t[i] = f(i) + 0.5 * t[max(i - 1, 0)]; color.rgb = t[1] + t[2];",
                "for (int i = 0; i < 40; i++) if (uv.x < 0.5) t[i] = f(i); color.rgb = t[1] + t[2];",
                "for (int i = 0; i < 40; i++) { if (uv.x * 9.0 < float(i)) break; t[i] = f(i); } color.rgb = t[1] + t[5];"
            })
    void keepsAnyOtherArray(String body) {
        assertThat(hasTable(node(body, 1e-5f))).isTrue();
    }
}
