package dev.texloom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.benchmark.Race.Way;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaceTest {
    @Test
    void everyWayDrawsThePictureOfAGraphThatOnlyReadsAtThePixel(@TempDir Path folder) throws IOException {
        Path nodes = Path.of(System.getProperty("texloom.root"), "samples", "nodes");
        Path graph = Files.writeString(
                folder.resolve("layers.tgraph"), """
                use "%s/";
                param float gain = 0.75;
                let wall = masonry();
                output color = combine(back: shade(source: wall.tone), front: curve(source: wall.height * gain), mode: 1);
                """.formatted(nodes.toString().replace('\\', '/')));
        try (GlDevice device = GlDevice.open()) {
            Race race = Race.run(graph, device, new SpirvTools(folder), Frame.of(32, 32), 1);

            assertThat(race.results())
                    .containsOnlyKeys(Way.values())
                    .allSatisfy((way, result) ->
                            assertThat(result.same()).as(way.title).isTrue());
            assertThat(race.of(Way.FRAGMENT).operations())
                    .isPositive()
                    .isLessThan(race.of(Way.PLAIN).operations());
            assertThat(Benchmark.report(List.of(race)).lines().filter(line -> line.contains("/layers | ")))
                    .hasSize(2);
        }
    }
}
