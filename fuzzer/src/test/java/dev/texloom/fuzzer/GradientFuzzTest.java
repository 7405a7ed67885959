package dev.texloom.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.cpu.CpuDevice;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the gradients of whole programs against differences of their values, in which no derivative takes part. The
 * properties {@code fuzz.first} and {@code fuzz.gradients} give the first case and how many to try.
 */
class GradientFuzzTest {
    private static final long FIRST = Long.getLong("fuzz.first", 0);
    private static final int CASES = Integer.getInteger("fuzz.gradients", 60);
    private static final Frame FRAME = Frame.of(11, 7).withTime(1.5f);
    private static final double STEP = 0x1p-11;
    private static final double MOST_COST = 30_000;

    /** Between the pixels' centres, where the main fuzzer's graphs have their jumps. */
    private static final String PLACE = "(uv + vec2(0.01371, 0.02113))";

    @TempDir
    private Path folder;

    private int judged;
    private int sloped;
    private int tried;

    @Test
    void smoothProgramsHaveTheGradientThatDifferencesShow() throws IOException {
        try (GlDevice driver = GlDevice.open()) {
            for (long number = FIRST; number < FIRST + CASES; number++) {
                Map<String, String> files = SmoothGraph.files(number);
                write(files);
                judge("case " + number + " " + files, files.get(Case.GRAPH), number % 12 == 0 ? driver : null);
            }
        }
        assertThat(judged).as("places that differences can judge").isGreaterThan(tried * 7 / 10);
        assertThat(sloped).as("places with a slope").isGreaterThan(judged * 7 / 10);
    }

    @Test
    void soDoTheMainFuzzersGraphs() throws IOException {
        for (long number = FIRST; number < FIRST + CASES; number++) {
            Case subject = Case.generate(number, Edits.NONE);
            write(subject.files());
            String graph =
                    "use \"" + Case.GRAPH + "\" as inner;\nlet height = dot(texture(inner(), uv), vec4(0.25));\n";
            if (!subject.listing().matches("(?s).*(dFd|fwidth).*")) {
                judge("case " + number + "\n" + subject.listing(), graph, null);
            }
        }
        assertThat(judged).isGreaterThan(tried / 2);
        assertThat(sloped).isPositive();
    }

    private void write(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private void judge(String listing, String graph, GlDevice driver) {
        Program values = compile(load(graph + samples()), Level.O0).optimized();
        if (new Work.Estimator().of(values).cost() > 5 * MOST_COST) {
            return;
        }
        List<Picture> around = draw(new CpuDevice().load(values));
        Graph slopes = load(graph + "output slope = texture(vec3(gradient(height), height), " + PLACE + ");");
        for (Level level : Level.values()) {
            CompiledShader shader = compile(slopes, level);
            compare(level + " of " + listing, around, draw(new CpuDevice().load(shader.optimized())));
            if (driver != null && level == Level.O2) {
                compare("the driver on " + listing, around, draw(driver.load(shader.optimized(), shader.text())));
            }
        }
    }

    /** For each axis, an output with the heights two steps and one step before the place, and as far after it. */
    private static String samples() {
        StringBuilder text = new StringBuilder("output here = texture(height, " + PLACE + ");\n");
        for (String axis : List.of("1, 0", "0, 1")) {
            List<String> heights = List.of(-2, -1, 1, 2).stream()
                    .map(steps -> "texture(height, %s + vec2(%s) * %s).r".formatted(PLACE, axis, steps * STEP))
                    .toList();
            text.append("output along%s = vec4(%s);\n".formatted(axis.charAt(0), String.join(", ", heights)));
        }
        return text.toString();
    }

    private void compare(String what, List<Picture> around, List<Picture> slopes) {
        int wrong = 0;
        for (int i = 0; i < 2 * FRAME.width() * FRAME.height(); i++) {
            int axis = i % 2;
            int x = i / 2 % FRAME.width();
            int y = i / 2 / FRAME.width();
            Picture along = around.get(1 + axis);
            double here = around.get(0).get(x, y, 0);
            double expected = (along.get(x, y, 2) - along.get(x, y, 1)) / (2 * STEP);
            double before = (here - along.get(x, y, 0)) / (2 * STEP);
            double after = (along.get(x, y, 3) - here) / (2 * STEP);
            double allowed = 0.01 * (0.3 + Math.abs(expected));
            double actual = slopes.get(0).get(x, y, axis);
            assertThat(actual).as(what).isFinite();
            tried++;
            if (Math.abs(before - expected) < allowed && Math.abs(after - expected) < allowed) {
                judged++;
                sloped += Math.abs(expected) > 0.02 ? 1 : 0;
                boolean sameValue = Math.abs(slopes.get(0).get(x, y, 2) - here) < 1e-3;
                wrong += sameValue && Math.abs(actual - expected) <= allowed ? 0 : 1;
            }
        }
        assertThat(wrong).as(what).isZero();
    }

    private Graph load(String text) {
        return Texloom.load(folder.resolve("slope.tgraph"), text).orElseThrow();
    }

    private static CompiledShader compile(Graph graph, Level level) {
        return CompiledShader.of(
                graph.compile(Options.defaults().withLevel(level)).orElseThrow());
    }

    private static List<Picture> draw(Drawing drawing) {
        try (drawing) {
            return drawing.draw(FRAME);
        }
    }
}
