package dev.texloom.compiler.driver;

import dev.texloom.api.Input;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Output;
import dev.texloom.api.Parameter;
import dev.texloom.api.Shader;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.link.Linked;
import dev.texloom.compiler.link.SampleCount;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Program;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The API's shader, with its IR. */
public final class CompiledShader implements Shader {
    private final Target target;
    private final Target.Request request;
    private final Target.Emitted emitted;
    private final SampleCount samples;

    private CompiledShader(Target target, Target.Request request, Target.Emitted emitted) {
        this.target = target;
        this.request = request;
        this.emitted = emitted;
        this.samples = new SampleCount(request.program());
    }

    public static CompiledShader of(Shader shader) {
        return (CompiledShader) shader;
    }

    /** Optimizes and emits; empty if the target reported an error. */
    static Optional<CompiledShader> build(
            String name, Linked linked, Target target, Options options, Diagnostics diagnostics) {
        Program optimized = Pipeline.run(linked.program(), settings(target, options));
        return emit(target, new Target.Request(name, optimized, linked, options), diagnostics);
    }

    private static Optional<CompiledShader> emit(Target target, Target.Request request, Diagnostics diagnostics) {
        Optional<Target.Emitted> emitted = target.emit(request, diagnostics);
        return emitted.isEmpty() ? Optional.empty() : Optional.of(new CompiledShader(target, request, emitted.get()));
    }

    private static Settings settings(Target target, Options options) {
        return target.settings(Target.level(options));
    }

    /** The program before any pass. */
    public Program linked() {
        return request.linked().program();
    }

    /** The program that was emitted. */
    public Program optimized() {
        return request.program();
    }

    /** Whether a pixel takes so many samples that drawing may hang the driver. */
    public boolean astronomical() {
        return samples.isAstronomical();
    }

    /** The instructions that a driver sees once it has inlined every call. */
    public double flatSize() {
        return new Work.Table().of(optimized()).flatSize();
    }

    NodeInterface ports() {
        return request.linked().ports();
    }

    Bindings bindings() {
        return emitted.bindings().orElseGet(() -> Bindings.glsl(optimized(), target.isCompute()));
    }

    SampleCount samples() {
        return samples;
    }

    /** The names of the passes that made it, in order. */
    public List<String> passes() {
        return Pipeline.passes(settings(target, options())).stream()
                .map(Pipeline.Pass::name)
                .toList();
    }

    /** The shader that the first {@code count} of the {@link #passes} would have made. */
    public Shader stoppedAfter(int count) {
        List<Pipeline.Pass> passes =
                Pipeline.passes(settings(target, options())).subList(0, count);
        return new Job<Shader>(List.of()) {
            @Override
            protected Outcome<Shader> work() {
                Program program = Pipeline.run(linked(), passes);
                Target.Request early = new Target.Request(name(), program, request.linked(), options());
                return Outcomes.success(emit(target, early, new Diagnostics()).orElseThrow(), List.of(), List.of());
            }
        }.run().orElseThrow();
    }

    @Override
    public String name() {
        return request.name();
    }

    @Override
    public Options options() {
        return request.options();
    }

    @Override
    public String extension() {
        return target.extension();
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
        return Descriptions.parameters(ports());
    }

    @Override
    public List<Input> inputs() {
        return Descriptions.inputs(ports());
    }

    @Override
    public List<Output> outputs() {
        return Descriptions.outputs(ports());
    }

    @Override
    public Optional<Shader.Workgroup> workgroup() {
        Program program = optimized();
        return target.isCompute()
                ? Optional.of(new Shader.Workgroup(
                        program.workgroup().width(), program.workgroup().height()))
                : Optional.empty();
    }

    @Override
    public double samplesPerPixel() {
        return samples.perPixel();
    }

    @Override
    public String manifest() {
        return Manifest.of(this, target);
    }
}
