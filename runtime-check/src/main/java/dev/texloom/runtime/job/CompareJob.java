package dev.texloom.runtime.job;

import dev.texloom.api.Graph;
import dev.texloom.api.Options;
import dev.texloom.api.Shader;
import dev.texloom.runtime.Baked;
import dev.texloom.runtime.Check;
import dev.texloom.runtime.Comparison;
import dev.texloom.runtime.Comparison.Divergence;
import dev.texloom.runtime.Difference;
import dev.texloom.runtime.ImageFormat;
import dev.texloom.runtime.device.DrawException;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.image.ImageFile;
import dev.texloom.runtime.report.Fault;
import dev.texloom.runtime.texture.Texels;
import dev.texloom.runtime.validate.ShadercValidator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Validates a graph's shader, compares its pictures with a baseline's, and measures what both cost. */
public final class CompareJob {
    /** The three pictures of a heat map side by side must stay within ImageIO's count of samples. */
    private static final long HEAT_MAP_PIXELS = 8192 * 8192;

    private final JobContext job;
    private final Graph graph;
    private final Check check;
    private final Scene actual;
    private final Frame frame;

    /** Values of the parameters to try besides their defaults. */
    private final List<Map<String, List<Double>>> settings;

    public CompareJob(JobContext job, Graph graph, Options options, Check check) {
        job.checkInputs(graph.name(), graph.inputs());
        job.requireDefaultViewport("a comparison");
        if (check.passes() && !options.target().equals("glsl")) {
            throw Fault.CANNOT_DRAW.refusal(
                    "a plan of passes is drawn for the target `glsl`, and not for `" + options.target() + "`");
        }
        this.job = job;
        this.graph = graph;
        this.check = check;
        Optional<Texels> image =
                check.image().map(file -> job.images().read(file).texels());
        int width = image.map(Texels::width).orElse(job.view().width());
        int height = image.map(Texels::height).orElse(job.view().height());
        Options chosen = check.image()
                .map(file ->
                        Baseline.Stored.outputFor(file, job.link(graph, options).outputs()))
                .map(output -> options.withOutputs(List.of(output)))
                .orElse(options);
        Frame start = Frame.of(width, height).withTime((float) job.view().time());
        if (check.baking() && check.passes()) {
            this.actual = Scene.of(job, job.report().require(graph.bakedPlan(chosen, width, height)));
        } else if (check.baking()) {
            JobContext.checkTarget(chosen);
            Baked baked = new BakeJob(job, graph, chosen, width, height).bake();
            start = BakeJob.withTextures(start, baked);
            this.actual = Scene.of(job, baked.shader());
        } else {
            this.actual = Scene.of(job, graph, chosen, check.passes());
        }
        this.settings =
                check.baking() && isAgainstUnoptimized() ? actual.graph().trialSettings() : List.of();
        this.frame = job.images().bind(actual.graph(), start);
    }

    public Comparison run() {
        try (actual) {
            Optional<SpotCheck> spots = (check.passes() || check.baking())
                            && isAgainstUnoptimized()
                            && !job.view().forced()
                    ? SpotCheck.ifNeeded(job, graph, actual.graph().options(), frame)
                    : Optional.empty();
            return spots.map(this::inSpots).orElseGet(this::whole);
        }
    }

    private Comparison inSpots(SpotCheck spots) {
        validate(actual, frame);
        Map<String, Difference> outputs = spots.run(actual, frame, check.tolerance());
        Stopwatch watch = new Stopwatch(actual, frame);
        Stopwatch.timeInTurns(List.of(watch));
        return new Comparison(
                frame.width(), frame.height(), outputs, Optional.empty(), watch.cost(), Optional.empty(), List.of());
    }

    private Comparison whole() {
        try (Baseline expected = baseline();
                Resources open = new Resources()) {
            Optional<Baseline.Drawn> drawn =
                    expected instanceof Baseline.Drawn other ? Optional.of(other) : Optional.empty();
            drawn.ifPresent(other -> validate(other.scene(), other.frame()));
            validate(actual, frame);
            List<ImageFile> heatMaps = heatMaps(open);
            Map<String, Difference> outputs = drawn.map(other ->
                            new RangeSweep(other, actual, frame, check.tolerance()).hardest(settings, job.report()))
                    .orElseGet(() -> new SceneComparison(expected, actual, frame, check.tolerance()))
                    .run(heatMaps, job.view().progress());
            List<Path> written = heatMaps.stream().map(ImageFile::commit).toList();
            Optional<Stopwatch> before = drawn.map(other -> new Stopwatch(other.scene(), other.frame()));
            Stopwatch after = new Stopwatch(actual, frame);
            Stopwatch.timeInTurns(before.isPresent() ? List.of(before.get(), after) : List.of(after));
            return new Comparison(
                    frame.width(),
                    frame.height(),
                    outputs,
                    before.map(Stopwatch::cost),
                    after.cost(),
                    divergence(outputs),
                    written);
        }
    }

    private boolean isAgainstUnoptimized() {
        return check.graph().isEmpty() && check.image().isEmpty();
    }

    private Baseline baseline() {
        if (check.image().isPresent()) {
            return new Baseline.Stored(job.images().read(check.image().get()));
        }
        return check.graph().isPresent()
                ? Baseline.Drawn.other(job, check.graph().get(), actual, frame, check.passes())
                : Baseline.Drawn.unoptimized(job, graph, actual, frame);
    }

    private static void validate(Scene scene, Frame frame) {
        for (Shader shader : scene.shaders(frame)) {
            ShadercValidator.ShaderStage stage = shader.workgroup().isPresent()
                    ? ShadercValidator.ShaderStage.COMPUTE
                    : ShadercValidator.ShaderStage.FRAGMENT;
            Optional<String> complaint = ShadercValidator.complaint(shader.text(), stage);
            if (complaint.isPresent()) {
                throw new DrawException(DrawException.Reason.SHADER_REFUSED, "shaderc: " + complaint.get());
            }
        }
    }

    private List<ImageFile> heatMaps(Resources open) {
        List<ImageFile> files = new ArrayList<>();
        if (check.heatMaps().isEmpty()) {
            return files;
        }
        if ((long) frame.width() * frame.height() > HEAT_MAP_PIXELS) {
            throw Fault.CANNOT_DRAW.refusal("past the heat map limit of 8192x8192 pixels");
        }
        for (String output : actual.outputs()) {
            Path path = job.destination(check.heatMaps().get(), actual.graph(), output, "_compare.png");
            files.add(open.keep(new ImageFile(path, ImageFormat.PNG, frame.height()), ImageFile::close));
        }
        return files;
    }

    private Optional<Divergence> divergence(Map<String, Difference> outputs) {
        if (!isAgainstUnoptimized()
                || check.baking()
                || outputs.values().stream().allMatch(Difference::same)) {
            return Optional.empty();
        }
        return Optional.of(new DivergenceSearch(job, graph, frame, check.tolerance(), check.passes())
                .find(actual.graph().options()));
    }
}
