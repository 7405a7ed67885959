package dev.texloom.preview.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.compiler.driver.LoadedGraph;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.json.Json;
import dev.texloom.optimizer.ir.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiagramTest {
    private static final Path ROOT = Path.of(System.getProperty("texloom.root"));

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".tgraph"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void wiresRunRightwardsFromPortToPort(Path example) {
        Wiring wiring = new Wiring(model(Texloom.load(example).orElseThrow()));
        Layout layout = new Layout(wiring);

        assertThat(wiring.wires).isNotEmpty();
        for (int i = 0; i < wiring.wires.size(); i++) {
            Wiring.Wire wire = wiring.wires.get(i);
            Card from = wiring.cards.get(wire.from());
            List<Long> tail = layout.corner(wire.from());
            List<Long> head = layout.corner(wire.to());
            assertThat(tail.get(0) + from.width()).isLessThan(head.get(0));
            assertThat(layout.route(i).get(0))
                    .containsExactly(tail.get(0) + from.width(), tail.get(1) + from.portOffset(wire.outlet()));
            assertThat(layout.route(i))
                    .endsWith(List.of(
                            head.get(0),
                            head.get(1) + wiring.cards.get(wire.to()).portOffset(wire.inlet())));
        }
    }

    @Test
    void theInstanceUnderTwoFiltersStandsOut() {
        Graph mud = Texloom.load(ROOT.resolve("samples/graphs/mud.tgraph")).orElseThrow();
        Costs costs = new Costs(model(mud), linked(mud));

        assertThat(costs.writtenSamples("relief")).isGreaterThanOrEqualTo(72);
        assertThat(costs.samples("relief")).isEqualTo(25);
        assertThat(costs.samples("normal")).isEqualTo(1);
        assertThat(costs.share("grain")).isGreaterThan(20 * costs.share("normal"));
    }

    @Test
    void aSubgraphHasTheCostOfItsParts(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("inner.tgraph"), "let n = perlin(); output o = normal_map(height: n);");
        String text = "use \"inner.tgraph\"; let idle = perlin(seed: 3); let sub = inner(); output o = sub;";
        Graph graph = Texloom.load(folder.resolve("outer.tgraph"), text).orElseThrow();
        Costs costs = new Costs(model(graph), linked(graph));

        assertThat(costs.samples("sub")).isEqualTo(8);
        assertThat(costs.share("sub")).isGreaterThan(0.95);
        assertThat(costs.writtenSamples("idle")).isZero();
    }

    @Test
    void aHugeGraphIsNotLaidOut() {
        String chain = IntStream.range(0, 400)
                .mapToObj(i -> "let a" + (i + 1) + " = a" + i + " * uv.y;")
                .collect(Collectors.joining("", "let a0 = uv.x;", "output o = a400;"));
        Graph graph = Texloom.load(Path.of("chain.tgraph"), chain).orElseThrow();

        assertThat(Json.write(Diagram.describe(model(graph), linked(graph)))).contains("403 boxes", "\"cards\": []");
    }

    private static CheckedGraph model(Graph graph) {
        return LoadedGraph.of(graph).model();
    }

    private static Program linked(Graph graph) {
        return CompiledShader.of(
                        graph.compile(Options.defaults().withLevel(Level.O0)).orElseThrow())
                .linked();
    }
}
