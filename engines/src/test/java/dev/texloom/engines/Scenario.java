package dev.texloom.engines;

import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Plan;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A graph to draw on a target.
 *
 * @param model what the {@code glsl} target draws to show what is right; nearly always the same file
 * @param changed whether the host sets every parameter to something other than its default
 */
record Scenario(Path file, Path model, Level level, boolean changed) {
    static final Path ROOT = Path.of(System.getProperty("texloom.root"));
    static final Path RESOURCES = ROOT.resolve("engines/src/test/resources");

    /** Whether every host gets every example. */
    static final boolean SWEEPS = Boolean.getBoolean("sweep");

    private static final String FUZZED = "main.tgraph";
    private static final Map<Path, Boolean> NEEDS_PASSES = new ConcurrentHashMap<>();

    private static final List<String> OWN = List.of(
            "negatives.glsl",
            "bits.glsl",
            "matrices.glsl",
            "aggregates.glsl",
            "names.glsl",
            "directions.glsl",
            "folding.glsl",
            "carried.glsl",
            "stores.glsl",
            "tricky.tgraph");

    /**
     * Every example, and nodes that use what differs between languages. The property {@code cases} picks some, and
     * {@code graphs} puts a folder of the fuzzer's cases in their place.
     */
    static List<Scenario> all() {
        String fuzzed = System.getProperty("graphs");
        if (fuzzed != null) {
            return chosen(list(Path.of(fuzzed)).stream()
                    .map(folder -> folder.resolve(FUZZED))
                    .map(file -> new Scenario(file, file, Level.O2, false))
                    .toList());
        }
        List<Scenario> cases = new ArrayList<>();
        for (String name : OWN) {
            cases.add(own(name, Level.O0));
            cases.add(own(name, Level.O2));
        }
        cases.add(new Scenario(graph("remainder.glsl"), graph("remainder-spelt-out.glsl"), Level.O2, false));
        cases.add(own("chain.glsl", Level.O2));
        cases.add(own("slopes.glsl", Level.O2));
        cases.add(own("samplers.tgraph", Level.O2));
        cases.add(own("slots.tgraph", Level.O2));
        cases.add(own("parameters.glsl", Level.O0));
        cases.add(new Scenario(graph("parameters.glsl"), graph("parameters.glsl"), Level.O2, true));
        cases.add(new Scenario(graph("carried.glsl"), graph("carried.glsl"), Level.O2, true));
        cases.add(own("centres.glsl", Level.O2));
        examples().filter(example -> !example.needsPasses()).forEach(cases::add);
        return chosen(cases);
    }

    /** Those that are drawn by a plan of passes. */
    static List<Scenario> plans() {
        List<Scenario> cases = new ArrayList<>(List.of(own("passes.tgraph", Level.O2)));
        if (SWEEPS) {
            examples().forEach(cases::add);
        }
        return chosen(cases);
    }

    private static Stream<Scenario> examples() {
        return list(ROOT.resolve("examples")).stream()
                .filter(file -> file.toString().endsWith(".tgraph"))
                .map(file -> new Scenario(file, file, Level.O2, false));
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<Scenario> chosen(List<Scenario> cases) {
        String chosen = System.getProperty("cases", ".*");
        return cases.stream().filter(each -> each.toString().matches(chosen)).toList();
    }

    /** The same with only one of the examples, which take most of the time, unless this is a sweep. */
    static List<Scenario> usual() {
        return all().stream()
                .filter(each -> SWEEPS || !each.isExample() || each.is("bricks"))
                .toList();
    }

    static Scenario own(String name, Level level) {
        return new Scenario(graph(name), graph(name), level, false);
    }

    static Path graph(String name) {
        return RESOURCES.resolve("graphs").resolve(name);
    }

    boolean is(String stem) {
        return file.getFileName().toString().startsWith(stem + ".");
    }

    boolean isExample() {
        return file.startsWith(ROOT.resolve("examples"));
    }

    /** Powers of two make every rasterizer find the same coordinates. Two cases are there to do without that. */
    int width() {
        return is("centres") ? 1920 : is("passes") ? 48 : Reference.WIDTH;
    }

    int height() {
        return is("centres") ? 6 : is("passes") ? 30 : Reference.HEIGHT;
    }

    boolean needsPasses() {
        return NEEDS_PASSES.computeIfAbsent(
                file,
                key -> Texloom.compile(key, Options.defaults().withLevel(Level.O0)).diagnostics().stream()
                        .anyMatch(diagnostic -> diagnostic.code().equals("needs-passes")));
    }

    ShaderInterface compile(String target) {
        Shader shader = Texloom.compile(file, options(target)).orElseThrow();
        return new ShaderInterface(shader, shader.manifest(), this);
    }

    Plan plan(String target) {
        return Texloom.load(file)
                .orElseThrow()
                .plan(options(target), width(), height())
                .orElseThrow();
    }

    private Options options(String target) {
        return Options.defaults().withLevel(level).withTarget(target);
    }

    @Override
    public String toString() {
        return (file.endsWith(FUZZED) ? file.getParent() : file).getFileName() + "-" + level
                + (changed ? "-changed" : "");
    }
}
