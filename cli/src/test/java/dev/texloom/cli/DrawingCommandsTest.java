package dev.texloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingCommandsTest {
    @TempDir
    Path folder;

    private Path ramp;
    private Path brighter;

    @BeforeEach
    void writeGraphs() throws IOException {
        ramp = Files.writeString(folder.resolve("ramp.tgraph"), "output color = uv;");
        brighter = Files.writeString(folder.resolve("brighter.tgraph"), "output color = uv + 0.01;");
    }

    @Test
    void renderListsItsFilesAndGoesOnAfterAnError() throws IOException {
        Run run = Run.of("render", folder.resolve("gone.tgraph"), ramp, "--size", "4x2", "-o", folder);
        assertThat(run.status()).isOne();
        assertThat(run.out()).isEqualTo(folder.resolve("ramp_color.png") + "\n");
        BufferedImage image = ImageIO.read(folder.resolve("ramp_color.png").toFile());
        assertThat(image.getRGB(0, 0)).as("the top left").isEqualTo(0xFF20BF00);
        assertThat(image.getRGB(3, 1)).as("the bottom right").isEqualTo(0xFFDF4000);
    }

    @Test
    void progressShowsOnATerminalOnly() {
        Object[] line = {"render", ramp, "--size", "4", "--frames", "2", "--format", "exr", "-o", folder};
        assertThat(Run.of(line).err()).isEmpty();
        assertThat(Run.onTerminal(Map.of(), line).err())
                .contains("ramp.tgraph 50%")
                .endsWith("\r\u001b[K");
        assertThat(folder.resolve("ramp_color_0001.exr")).isNotEmptyFile();
    }

    @Test
    void compareReportsErrorsAndCosts() {
        Run run = Run.of("compare", ramp, "--target", "compute", "-o", folder);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "-O2 compute against -O0, 256x256",
                        "largest error",
                        "PSNR",
                        "samples per pixel",
                        "are the same")
                .containsPattern("-O0 +[\\d.]+ ms +[\\d,]+ bytes");
        assertThat(folder.resolve("ramp_color_compare.png")).isNotEmptyFile();
    }

    @Test
    void theToleranceDecidesTheStatus() {
        Run strict = Run.of("compare", ramp, "--against", brighter);
        assertThat(strict.status()).isOne();
        assertThat(strict.out()).containsPattern("color +0.0100 +43.0 dB +100.000% +DIFFERENT");
        assertThat(Run.of("compare", ramp, "--against", brighter, "--tolerance", "3/255")
                        .status())
                .isZero();
        assertThat(Run.of("compare", ramp, "--against", brighter, "--max-differing", "100%")
                        .status())
                .isZero();
    }

    @Test
    void jsonHasAnEntryForEveryFile() {
        Run.of("render", ramp, "--size", "8", "-o", folder);
        Run run = Run.of(
                "compare", ramp, brighter, "gone.tgraph", "--against", folder.resolve("ramp_color.png"), "--json");
        assertThat(run.status()).isOne();
        assertThat(run.out())
                .startsWith("[")
                .containsSubsequence(
                        "ramp.tgraph\"",
                        "\"same\": true",
                        "\"expected\": null",
                        "brighter.tgraph\"",
                        "\"same\": false",
                        "\"differingPixels\": 64",
                        "\"gone.tgraph\"",
                        "\"same\": false",
                        "\"code\": ")
                .endsWith("]\n");
    }

    @Test
    void namesTheInstanceAndThePassThatChangeALastBit() throws IOException {
        Files.writeString(folder.resolve("calm.glsl"), "in vec2 uv; out float v; void main() { v = uv.x; }");
        Files.writeString(folder.resolve("magnify.glsl"), """
                uniform sampler2D source;
                in vec2 uv;
                out float v;
                void main() { v = float(floatBitsToUint(texture(source, uv).r * 3.3 * 1.7) & 1u); }
                """);
        Path graph = Files.writeString(
                folder.resolve("fragile.tgraph"),
                "use \"./\"; let ramp = calm(); let noise = magnify(source: ramp); output color = 1.0 - noise;");
        // A driver would take the same liberty at -O0; the CPU runs each program as it stands.
        Run run = Run.of("compare", graph, "--size", "100", "--device", "cpu");
        assertThat(run.status()).isOne();
        assertThat(run.out()).containsPattern("first part at the instance `noise`, in the pass `[\\w -]+`");
    }
}
