package dev.texloom.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Plan;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledPlan;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.runtime.Baked;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.Renderer;
import dev.texloom.runtime.Tolerance;
import dev.texloom.runtime.View;
import dev.texloom.runtime.compare.Tally;
import dev.texloom.runtime.cpu.CpuDevice;
import dev.texloom.runtime.device.Device;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.PlanDrawing;
import dev.texloom.runtime.job.BakeJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bakes the fuzzer's graphs. The properties {@code fuzz.first} and {@code fuzz.baked} give the first and how many. */
class BakeFuzzTest {
    private static final long FIRST = Long.getLong("fuzz.first", 0);
    private static final int CASES = Integer.getInteger("fuzz.baked", 60);
    private static final double MOST_COST = 10_000;

    /** A picture has fewer than a thousand pixels, so one may differ where the promise would allow none. */
    private static final Tolerance TOLERANCE = new Tolerance(Tolerance.PROMISE.error(), 0.01);

    @Test
    void aBakedGraphDrawsThePictureOfO0(@TempDir Path folder) throws IOException {
        int withTextures = 0;
        try (Renderer renderer = Renderer.open(DeviceKind.CPU).orElseThrow()) {
            for (long number = FIRST; number < FIRST + CASES; number++) {
                Case subject = Case.generate(number, Edits.NONE);
                for (Map.Entry<String, String> file : subject.files().entrySet()) {
                    Files.writeString(folder.resolve(file.getKey()), file.getValue());
                }
                withTextures += bakesTextures(
                                renderer,
                                Texloom.load(folder.resolve(Case.GRAPH)).orElseThrow(),
                                subject)
                        ? 1
                        : 0;
            }
        }
        assertThat(withTextures).isGreaterThan(CASES / 5);
    }

    private static boolean bakesTextures(Renderer renderer, Graph graph, Case subject) {
        Shader plain = graph.compile(Options.defaults().withLevel(Level.O0)).orElseThrow();
        if (new Work.Estimator().of(CompiledShader.of(plain).linked()).cost() > MOST_COST) {
            return false;
        }
        Frame frame = subject.frame();
        Baked baked = renderer.bake(graph, Options.defaults(), View.of(frame.width(), frame.height()))
                .orElseThrow();
        Plan plan = graph.bakedPlan(Options.defaults(), frame.width(), frame.height())
                .orElseThrow();
        Device device = new CpuDevice();
        List<Picture> expected = draw(device.load(plain), frame);
        assertSame(
                expected, draw(device.load(baked.shader()), BakeJob.withTextures(frame, baked)), "the shader", subject);
        assertSame(expected, draw(PlanDrawing.of(CompiledPlan.of(plan), device), frame), "the plan", subject);
        return !baked.textures().isEmpty();
    }

    private static void assertSame(List<Picture> expected, List<Picture> actual, String what, Case subject) {
        for (int i = 0; i < expected.size(); i++) {
            assertThat(Tally.between(expected.get(i), actual.get(i), TOLERANCE).same())
                    .as("output " + i + " of " + what + " of case " + subject.number() + "\n" + subject.listing())
                    .isTrue();
        }
    }

    private static List<Picture> draw(Drawing drawing, Frame frame) {
        try (drawing) {
            return drawing.draw(frame);
        }
    }
}
