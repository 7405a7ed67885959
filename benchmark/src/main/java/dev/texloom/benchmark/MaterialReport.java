package dev.texloom.benchmark;

import dev.texloom.api.Graph;
import dev.texloom.api.Options;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.LoadedGraph;
import dev.texloom.runtime.Baked;
import dev.texloom.runtime.Check;
import dev.texloom.runtime.Comparison;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.Renderer;
import dev.texloom.runtime.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The command {@code benchmark/run --materials GRAPH...}: what exact normals and baking save in one fragment shader. */
final class MaterialReport {
    private static final View VIEW = View.of(512, 512);

    /** Draw times in milliseconds, and the memory of the baked textures. */
    record Timings(String graph, double sobel, double exact, double baked, double bytesPerPixel) {}

    private MaterialReport() {}

    public static void main(String[] graphs) throws IOException {
        List<Timings> rows = new ArrayList<>();
        try (Renderer renderer = Renderer.open(DeviceKind.GL).orElseThrow()) {
            System.out.printf(
                    Locale.ROOT,
                    "Milliseconds for %dx%d pixels on %s.%n%n",
                    VIEW.width(),
                    VIEW.height(),
                    renderer.deviceName());
            for (String graph : graphs) {
                // A graph with rasters has no single shader to set the baked one against.
                if (!LoadedGraph.of(Texloom.load(Path.of(graph)).orElseThrow())
                        .link(Options.defaults())
                        .orElseThrow()
                        .needsPasses()) {
                    rows.add(measure(renderer, Path.of(graph), VIEW));
                }
            }
        }
        System.out.print(table(rows));
    }

    static Timings measure(Renderer renderer, Path file, View view) throws IOException {
        Graph graph = Texloom.load(file).orElseThrow();
        Graph withSobel = Texloom.load(file, withSobel(Files.readString(file))).orElseThrow();
        Options options = Options.defaults();
        Comparison exact =
                renderer.compare(graph, options, view, Check.against(withSobel)).orElseThrow();
        Comparison baked = renderer.compare(
                        graph, options, view, Check.against(graph).withBaking())
                .orElseThrow();
        if (!baked.same()) {
            throw new IllegalStateException("baking changes the picture of " + file);
        }
        long bytes = renderer.bake(graph, options, view).orElseThrow().textures().stream()
                .mapToLong(Baked.BakedTexture::bytes)
                .sum();
        return new Timings(
                graph.name(),
                milliseconds(exact.expected().orElseThrow()),
                milliseconds(exact.actual()),
                milliseconds(baked.actual()),
                (double) bytes / view.width() / view.height());
    }

    /** A graph's text with Sobel's normals in place of exact ones. */
    static String withSobel(String graph) {
        return graph.replaceAll(",\\s*method: exact", "");
    }

    static String table(List<Timings> rows) {
        StringBuilder text = new StringBuilder("""
                | graph | Sobel | exact | baked | exact against Sobel | baked against Sobel | baked bytes a pixel |
                | --- | ---: | ---: | ---: | ---: | ---: | ---: |
                """);
        for (Timings row : rows) {
            text.append(String.format(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.1f | %.1fx | %.1fx | %.0f |\n",
                    row.graph(),
                    row.sobel(),
                    row.exact(),
                    row.baked(),
                    row.sobel() / row.exact(),
                    row.sobel() / row.baked(),
                    row.bytesPerPixel()));
        }
        return text
                + String.format(
                        Locale.ROOT,
                        "| geometric mean | | | | %.1fx | %.1fx | |\n",
                        meanGain(rows, Timings::exact),
                        meanGain(rows, Timings::baked));
    }

    private static double meanGain(List<Timings> rows, ToDoubleFunction<Timings> time) {
        return ReportTables.geometricMean(rows.stream().mapToDouble(row -> row.sobel() / time.applyAsDouble(row)))
                .orElse(Double.NaN);
    }

    private static double milliseconds(Comparison.Cost cost) {
        return cost.drawTime().toNanos() / 1e6;
    }
}
