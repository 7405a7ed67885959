package dev.texloom.benchmark;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.Tolerance;
import dev.texloom.runtime.compare.Tally;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.gl.GlDevice;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What each way of drawing one graph costs. */
record Race(String graph, Map<Way, Result> results) {
    /** The ways to draw a graph, ours last. */
    enum Way {
        PLAIN("-O0"),
        SPIRV_OPT("spirv-opt"),
        PASSES("pass per node"),
        FRAGMENT("fragment"),
        COMPUTE("compute");

        final String title;

        Way(String title) {
            this.title = title;
        }
    }

    /** {@code same} says whether the pictures are those of -O0. A pass per node filters and wraps, so often they are not. */
    record Result(double drawSeconds, double compileSeconds, int bytes, int operations, boolean same) {}

    Result of(Way way) {
        return Objects.requireNonNull(results.get(way));
    }

    static Race run(Path file, GlDevice device, SpirvTools tools, Frame frame, int rounds) {
        Graph graph = Texloom.load(file).orElseThrow();
        Shader plain = graph.compile(Options.defaults().withLevel(Level.O0)).orElseThrow();
        Map<Way, Contestant> contestants = new EnumMap<>(Way.class);
        for (Way way : Way.values()) {
            Contestant contestant = new Contestant();
            contestants.put(way, contestant);
            if (way == Way.PASSES) {
                PassPerNode.load(CompiledShader.of(plain).linked(), device, frame, contestant);
                continue;
            }
            String text = switch (way) {
                case PLAIN -> plain.text();
                case SPIRV_OPT -> tools.optimize(plain.text());
                default ->
                    graph.compile(Options.defaults().withTarget(way == Way.COMPUTE ? "compute" : "glsl"))
                            .orElseThrow()
                            .text();
            };
            contestant.add(device, text, plain.outputs().size(), frame, true);
        }
        // In turns, so that a busy moment of the machine slows all alike.
        for (int round = 0; round < rounds; round++) {
            contestants.values().forEach(Contestant::drawOnce);
        }
        List<Picture> expected =
                Objects.requireNonNull(contestants.get(Way.PLAIN)).pictures();
        Map<Way, Result> results = new EnumMap<>(Way.class);
        contestants.forEach((way, contestant) -> results.put(way, result(contestant, expected, tools)));
        contestants.values().forEach(Contestant::close);
        return new Race(file.toAbsolutePath().resolve("..").normalize().getFileName() + "/" + graph.name(), results);
    }

    private static Result result(Contestant contestant, List<Picture> expected, SpirvTools tools) {
        return new Result(
                contestant.medianDrawSeconds(),
                contestant.compileSeconds(),
                contestant.texts().stream().mapToInt(String::length).sum(),
                contestant.texts().stream().mapToInt(tools::operations).sum(),
                IntStream.range(0, expected.size())
                        .allMatch(i -> Tally.between(
                                        expected.get(i), contestant.pictures().get(i), Tolerance.PROMISE)
                                .same()));
    }
}
