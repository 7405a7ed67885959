package dev.texloom.benchmark;

import dev.texloom.api.Graph;
import dev.texloom.api.Options;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.driver.CompiledPlan;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.Renderer;
import dev.texloom.runtime.View;
import dev.texloom.runtime.gl.GlDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The command {@code benchmark/run --imported FOLDER [PIXELS]}: the graphs that {@code texloom import} wrote into a
 * folder, drawn as Material Maker draws them, by our plan, and baked.
 */
final class ImportReport {
    private static final int ROUNDS = 5;

    /** Milliseconds for all outputs. */
    record Row(String graph, double perOutput, double plan, double baked) {}

    private ImportReport() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0 || !Files.isDirectory(Path.of(arguments[0]))) {
            System.err.println("usage: benchmark/run --imported FOLDER [PIXELS]");
            System.exit(2);
        }
        int side = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 256;
        List<Row> rows = new ArrayList<>();
        try (GlDevice device = GlDevice.open();
                Renderer baker = Renderer.open(DeviceKind.GL).orElseThrow();
                Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            System.out.printf(Locale.ROOT, "Milliseconds for %dx%d pixels on %s.%n%n", side, side, device.name());
            for (Path file : files.filter(path -> path.toString().endsWith(".tgraph"))
                    .sorted()
                    .toList()) {
                System.err.println("benchmark: " + file);
                rows.add(measure(device, baker, Texloom.load(file).orElseThrow(), Box.sized(side, side)));
            }
        }
        System.out.print(table(rows));
    }

    /** The rival, the plan, and the baked shader unless a raster depends on a parameter. */
    static List<Workload> workloads(GlDevice device, Renderer baker, Graph graph, Box size) {
        CompiledPlan plan = CompiledPlan.of(
                graph.plan(Options.defaults(), size.width(), size.height()).orElseThrow());
        List<Workload> workloads =
                new ArrayList<>(List.of(PassPerOutput.load(device, graph, size), Workload.ofPlan(device, plan)));
        baker.bake(graph, Options.defaults(), View.of(size.width(), size.height()))
                .value()
                .ifPresent(baked -> workloads.add(Workload.ofBaked(device, baked, size)));
        return workloads;
    }

    static Row measure(GlDevice device, Renderer baker, Graph graph, Box size) {
        List<Workload> workloads = workloads(device, baker, graph, size);
        for (int round = 0; round < ROUNDS; round++) {
            workloads.forEach(Workload::timeOneDraw);
        }
        double[] times = workloads.stream()
                .mapToDouble(workload -> workload.drawSeconds() * 1000)
                .toArray();
        workloads.forEach(Workload::close);
        return new Row(graph.name(), times[0], times[1], times.length > 2 ? times[2] : Double.NaN);
    }

    static String table(List<Row> rows) {
        StringBuilder text = new StringBuilder("""
                | graph | a shader for each output and buffer | plan | baked | plan's gain | baked gain |
                | --- | ---: | ---: | ---: | ---: | ---: |
                """);
        for (Row row : rows) {
            text.append(line(
                    row.graph(),
                    row.perOutput(),
                    row.plan(),
                    row.baked(),
                    row.perOutput() / row.plan(),
                    row.perOutput() / row.baked()));
        }
        double none = Double.NaN;
        return text + line("geometric mean", none, none, none, meanGain(rows, Row::plan), meanGain(rows, Row::baked));
    }

    private static String line(String title, double... cells) {
        return ReportTables.line(
                title,
                Arrays.stream(cells).mapToObj(cell -> Double.isNaN(cell) ? "" : ReportTables.format("%.2f", cell)));
    }

    private static double meanGain(List<Row> rows, ToDoubleFunction<Row> time) {
        return ReportTables.geometricMean(rows.stream()
                        .mapToDouble(row -> row.perOutput() / time.applyAsDouble(row))
                        .filter(Double::isFinite))
                .orElse(Double.NaN);
    }
}
