package dev.texloom.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Plan;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledPlan;
import dev.texloom.compiler.driver.LinkedGraph;
import dev.texloom.compiler.driver.LoadedGraph;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.plan.RenderPass;
import dev.texloom.runtime.cpu.CpuDevice;
import dev.texloom.runtime.device.Device;
import dev.texloom.runtime.device.DeviceBuffer;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.PlanDrawing;
import dev.texloom.runtime.device.ShaderDrawing;
import dev.texloom.runtime.device.Strip;
import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plans of passes on both devices, against pictures that are worked out here. */
class PlanTest {
    private static final int WIDTH = 75;
    private static final int HEIGHT = 43;

    /** Waves, blurred across by a parameter and upwards by 5 pixels, and then a slope of that. */
    private static final String CHAIN = """
            use "./";
            /// @range 1 6
            param int reach = 3;
            param float gain = 1.0;
            let across = mean(source: waves(), radius: reach);
            let level = mean(source: across, radius: 5, axis: vec2(0, 1));
            output soft = level;
            output steep = slope(source: level) * gain;
            """;

    @TempDir
    Path folder;

    /** JUnit closes each after its test. */
    static Stream<Named<Device>> devices() {
        return Stream.of(Named.of("OpenGL", GlDevice.open()), Named.of("CPU", new CpuDevice()));
    }

    private Graph graph(String text) throws IOException {
        node("waves", "value = sin(uv.x * 9.0 + cos(uv.y * 7.0)) * sin(uv.y * 5.0 + cos(uv.x * 3.0));");
        node(
                "mean",
                "for (int i = -radius; i <= radius; i++) value += texture(source, uv + float(i) * axis / resolution).r; value /= float(2 * radius + 1);");
        node("slope", "value = texture(source, uv + 1.0 / resolution).r - texture(source, uv - 1.0 / resolution).r;");
        node("bend", "value = texture(source, uv * uv).r;");
        return Texloom.load(folder.resolve("main.tgraph"), text).orElseThrow();
    }

    private void node(String name, String body) throws IOException {
        Files.writeString(folder.resolve(name + ".glsl"), """
                uniform sampler2D source;
                uniform vec2 resolution, axis = vec2(1, 0);
                uniform int radius = 1;
                in vec2 uv;
                out float value;
                void main() { value = 0.0; %s }
                """.formatted(body));
    }

    private static double level(int x, int y, int reach) {
        double sum = 0;
        for (int up = -5; up <= 5; up++) {
            for (int across = -reach; across <= reach; across++) {
                double u = (x + across + 0.5) / WIDTH;
                double v = (y + up + 0.5) / HEIGHT;
                sum += Math.sin(u * 9 + Math.cos(v * 7)) * Math.sin(v * 5 + Math.cos(u * 3));
            }
        }
        return sum / 11 / (2 * reach + 1);
    }

    private static void assertChain(List<Picture> pictures, int reach, double gain) {
        double error = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                double steep = gain * (level(x + 1, y + 1, reach) - level(x - 1, y - 1, reach));
                error = Math.max(error, Math.abs(pictures.get(0).get(x, y, 0) - level(x, y, reach)));
                error = Math.max(error, Math.abs(pictures.get(1).get(x, y, 0) - steep));
            }
        }
        assertThat(error).isLessThan(2e-5);
    }

    private CompiledPlan plan(String text) throws IOException {
        return CompiledPlan.of(
                graph(text).plan(Options.defaults(), WIDTH, HEIGHT).orElseThrow());
    }

    private static Frame frame(int reach, double gain) {
        return Frame.of(WIDTH, HEIGHT)
                .withUniform("reach", List.of((double) reach))
                .withUniform("gain", List.of(gain));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void aRadiusMayMoveWithinItsRangeAndBeyond(Device device) throws IOException {
        CompiledPlan plan = plan(CHAIN);
        assertThat(plan.buffers().get(0).width()).isEqualTo(WIDTH + 2 * (6 + 1));
        try (PlanDrawing drawing = PlanDrawing.of(plan, device)) {
            for (int reach : new int[] {3, 6, 1, 9, 0, 4}) {
                assertChain(drawing.draw(frame(reach, 1)), reach, 1);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("devices")
    void bandsJoinWithoutASeam(Device device) throws IOException {
        LinkedGraph linked =
                LoadedGraph.of(graph(CHAIN)).link(Options.defaults()).orElseThrow();
        CompiledPlan plan =
                linked.planFor(Box.sized(WIDTH, HEIGHT), 16, Map.of()).orElseThrow();
        assertThat(plan.renderPlan().band()).isPresent();
        assertThat(plan.buffers().get(0).height()).isEqualTo(16 + 2 * (5 + 1));
        try (PlanDrawing drawing = PlanDrawing.of(plan, device)) {
            assertChain(drawing.draw(frame(3, 1)), 3, 1);
        }
    }

    @Test
    void onlyThePassesThatAChangeReachesAreDrawnAgain() throws IOException {
        CompiledPlan plan = plan(CHAIN);
        assertThat(plan.passes().get(0).dependsOn()).isEmpty();
        assertThat(plan.passes().get(plan.passes().size() - 1).dependsOn()).containsExactlyInAnyOrder("reach", "gain");
        Device device = new CpuDevice();
        List<RenderPass> filled = new ArrayList<>();
        try (PlanDrawing drawing = new PlanDrawing(
                plan.renderPlan(),
                device,
                pass -> new Recorder(device.load(plan.shaderOf(pass)), () -> filled.add(pass)))) {
            drawing.draw(frame(3, 1));
            List<RenderPass> all = List.copyOf(filled);
            filled.clear();
            assertChain(drawing.draw(frame(3, 2)), 3, 2);
            assertThat(filled).isEmpty();
            assertChain(drawing.draw(frame(5, 2)), 5, 2);
            assertThat(filled).isNotEmpty().isEqualTo(all.subList(1, all.size()));
        }
    }

    private record Recorder(ShaderDrawing drawing, Runnable onFill) implements ShaderDrawing {
        @Override
        public void fill(Frame frame, List<DeviceBuffer> targets) {
            onFill.run();
            drawing.fill(frame, targets);
        }

        @Override
        public List<Picture> draw(Frame frame, Strip strip) {
            return drawing.draw(frame, strip);
        }

        @Override
        public void close() {
            drawing.close();
        }
    }

    @Test
    void aGraphWithNoStencilStaysOnePass() throws IOException {
        assertThat(plan("use \"./\"; let a = waves(); output o = a * bend(source: a);")
                        .passes())
                .hasSize(1);
    }

    @Test
    void aLongChainTakesTurnsWithTwoBuffersOfOneChannel() throws IOException {
        String chain = "mean(radius: 8, source: mean(radius: 8, axis: vec2(0, 1), source: ".repeat(3) + "waves()"
                + "))".repeat(3);
        Plan plan = graph("use \"./\"; output o = " + chain + ";")
                .plan(Options.defaults(), 1000, 700)
                .orElseThrow();
        assertThat(plan.passes()).hasSize(7);
        assertThat(plan.buffers()).extracting(Plan.Texture::format).containsExactly("r32f", "r32f", "rgba32f");
    }

    @Test
    void aWarpOfAWideBlurIsNamed() throws IOException {
        Outcome<Plan> plan = graph("""
                use "./";
                let soft = mean(source: mean(source: waves(), radius: 16), radius: 16, axis: vec2(0, 1));
                output o = bend(source: soft);
                """).plan(Options.defaults(), WIDTH, HEIGHT);
        assertThat(plan.diagnostics())
                .singleElement()
                .satisfies(warning -> assertThat(warning.render(false))
                        .contains("slow-plan", "`soft`", "main.tgraph:2:", "`raster(", "`gaussian_blur`"));
    }

    @Test
    void anInstanceThatIsInlinedIsNotBlamedForItsReadersName() throws IOException {
        Outcome<Plan> plan = graph("""
                use "./";
                let soft = mean(source: mean(source: waves(), radius: 16), radius: 16, axis: vec2(0, 1));
                let bent = bend(source: soft);
                let recall = sqrt(abs(bent));
                output o = mean(source: recall, radius: 4);
                """).plan(Options.defaults(), WIDTH, HEIGHT);
        assertThat(plan.diagnostics())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).startsWith("`soft` is sampled"));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void pixelCentresAreExactAtWholePixelTaps(Device device) throws IOException {
        for (String way : List.of("O0", "O1", "O2", "compute", "plan")) {
            assertExactCentres(device, way, 1920);
            assertExactCentres(device, way, 1366);
        }
    }

    private void assertExactCentres(Device device, String way, int width) throws IOException {
        node("place", "value = gl_FragCoord.x + 4096.0 * gl_FragCoord.y;");
        node("comb", "for (int i = -3; i <= 3; i++) value += texture(source, uv + vec2(i, 1) / resolution).r;");
        Graph graph = graph("use \"./\"; let here = place(); output own = here; output sum = comb(source: here);");
        Options options = way.startsWith("O") ? Options.defaults().withLevel(Level.valueOf(way)) : Options.defaults();
        try (Drawing drawing = way.equals("plan")
                ? PlanDrawing.of(CompiledPlan.of(graph.plan(options, width, 7).orElseThrow()), device)
                : device.load(graph.compile(options.withTarget(way.equals("compute") ? way : "glsl"))
                        .orElseThrow())) {
            List<Picture> pictures = drawing.draw(Frame.of(width, 7));
            int wrong = 0;
            for (int i = 0; i < width * 7; i++) {
                int x = i % width;
                int y = i / width;
                float own = x + 0.5f + 4096 * (y + 0.5f);
                wrong +=
                        pictures.get(0).get(x, y, 0) == own && pictures.get(1).get(x, y, 0) == 7 * (own + 4096) ? 0 : 1;
            }
            assertThat(wrong).as("%s at %d", way, width).isZero();
        }
    }
}
