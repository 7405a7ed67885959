package dev.texloom.compiler.driver;

import dev.texloom.api.Input;
import dev.texloom.api.Options;
import dev.texloom.api.Output;
import dev.texloom.api.Parameter;
import dev.texloom.api.Shader;
import dev.texloom.compiler.emit.LoopEnclosure;
import dev.texloom.compiler.link.Linked;
import dev.texloom.compiler.link.SampleCount;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.Estimate;
import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.InstanceCost;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The API's shader, with its IR. */
public final class CompiledShader implements Shader {
    private final LinkedGraph graph;
    private final Program optimized;
    private final Target.Emitted emitted;
    private final SampleCount samples;

    private CompiledShader(LinkedGraph graph, Program optimized, Target.Emitted emitted) {
        this.graph = graph;
        this.optimized = optimized;
        this.emitted = emitted;
        this.samples = new SampleCount(optimized);
    }

    public static CompiledShader of(Shader shader) {
        return (CompiledShader) shader;
    }

    /** Optimizes and emits; empty if it has reported an error. */
    static Optional<CompiledShader> build(LinkedGraph graph, Diagnostics diagnostics) {
        if (graph.needsPasses()) {
            diagnostics.report(needsPasses(graph));
            return Optional.empty();
        }
        return emit(graph, Pipeline.run(graph.program(), graph.settings()), diagnostics);
    }

    private static SourceDiagnostic needsPasses(LinkedGraph graph) {
        List<Raster> rasters = graph.program().rasters();
        Linked.CallSite call = graph.callSite(rasters.get(rasters.size() - 1).instance());
        return SourceDiagnostic.error(
                        DriverCode.NEEDS_PASSES,
                        call.span(),
                        "`" + call.name() + "` needs a raster, which one shader cannot draw")
                .withHelp(
                        "compile with `--passes`, or with `--bake` if no parameter, input or time reaches the raster");
    }

    static Optional<CompiledShader> emit(LinkedGraph graph, Program optimized, Diagnostics diagnostics) {
        Optional<Target.Emitted> emitted = graph.target()
                .emit(new Target.Request(graph.name(), optimized, graph.linked(), graph.options()), diagnostics);
        return emitted.isEmpty() ? Optional.empty() : Optional.of(new CompiledShader(graph, optimized, emitted.get()));
    }

    /** What it was made from. */
    public LinkedGraph graph() {
        return graph;
    }

    /** The program before any pass. */
    public Program linked() {
        return graph.program();
    }

    /** The program that was emitted. */
    public Program optimized() {
        return optimized;
    }

    /** Where each instance is computed, and what it takes. */
    public List<InstanceCost> costs() {
        return optimized.costs().isEmpty() ? Estimate.asWritten(optimized) : optimized.costs();
    }

    /** Whether a pixel takes so many samples that drawing may hang the driver. */
    public boolean astronomical() {
        return samples.isAstronomical();
    }

    /** The instructions that a driver sees once it has inlined every call. */
    public double flatSize() {
        return new Work.Estimator().of(optimized).flatSize();
    }

    Bindings bindings() {
        return emitted.bindings()
                .orElseGet(() -> Bindings.glsl(optimized, graph.target().isCompute()));
    }

    SampleCount samples() {
        return samples;
    }

    /** The names of the passes that made it, in order. */
    public List<String> passes() {
        return Pipeline.passes(graph.settings()).stream()
                .map(Pipeline.Pass::name)
                .toList();
    }

    /** The shader that the first {@code count} of the {@link #passes} would have made. */
    public Shader stoppedAfter(int count) {
        List<Pipeline.Pass> passes = Pipeline.passes(graph.settings()).subList(0, count);
        return emittedFrom(() -> Pipeline.run(linked(), passes));
    }

    /** Whether its text stands in a {@link LoopEnclosure}, which slows llvmpipe's drawing. */
    public boolean isEnclosed() {
        return LoopEnclosure.isNeeded(optimized);
    }

    /** The same shader in a {@link LoopEnclosure}, to be timed beside one that needs it. */
    public CompiledShader enclosed() {
        return isEnclosed() ? this : emittedFrom(() -> LoopEnclosure.always(optimized));
    }

    private CompiledShader emittedFrom(Supplier<Program> program) {
        return Job.of(
                        List.of(),
                        () -> Outcomes.success(
                                emit(graph, program.get(), new Diagnostics()).orElseThrow(), List.of(), List.of()))
                .orElseThrow();
    }

    @Override
    public String name() {
        return graph.name();
    }

    @Override
    public Options options() {
        return graph.options();
    }

    @Override
    public String extension() {
        return graph.target().extension();
    }

    @Override
    public String text() {
        return emitted.text();
    }

    @Override
    public byte[] bytes() {
        return emitted.binary().isPresent()
                ? emitted.binary().get().clone()
                : emitted.text().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public List<Parameter> parameters() {
        return graph.parameters();
    }

    @Override
    public List<Input> inputs() {
        return graph.inputs();
    }

    @Override
    public List<Output> outputs() {
        return graph.outputs();
    }

    @Override
    public Optional<Shader.Workgroup> workgroup() {
        return graph.target().isCompute()
                ? Optional.of(new Shader.Workgroup(
                        optimized.workgroup().width(), optimized.workgroup().height()))
                : Optional.empty();
    }

    @Override
    public double samplesPerPixel() {
        return samples.perPixel();
    }

    @Override
    public String manifest() {
        return Manifest.of(graph, bindings(), workgroup());
    }
}
