package dev.texloom.compiler.driver;

import dev.texloom.api.Graph;
import dev.texloom.api.Input;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.PortType;
import dev.texloom.api.Shader;
import dev.texloom.api.Status;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.link.Linked;
import dev.texloom.compiler.name.UniqueNames;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.optimizer.bake.PackedChannels;
import dev.texloom.optimizer.bake.Precision;
import dev.texloom.optimizer.bake.Split;
import dev.texloom.optimizer.bake.StaticDrawing;
import dev.texloom.optimizer.bake.TextureSet;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import dev.texloom.optimizer.type.Basic;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A graph that is split for baking. The compiler has no device, so whoever has one lends it to {@link #finish}. */
public final class Baking {
    /** A baked shader, whose last inputs are the textures of the set. */
    public record Result(Shader shader, TextureSet textures) {}

    /** What every device has. Channels stay within the target's smaller budget, but a raster cannot give way. */
    private static final int MOST_SAMPLERS = 16;

    private final LinkedGraph graph;
    private final Split split;

    private Baking(LinkedGraph graph) {
        this.graph = graph;
        this.split = graph.split(false);
    }

    /** Links a graph, and chooses what to bake. */
    public static Outcome<Baking> of(Graph graph, Options options) {
        Outcome<LinkedGraph> linked = LoadedGraph.of(graph).link(options);
        if (linked.value().isEmpty()) {
            return new Outcome<>(linked.status(), Optional.empty(), linked.diagnostics(), linked.filesRead());
        }
        return Job.of(linked.filesRead(), () -> new Baking(linked.orElseThrow()).checked());
    }

    private Outcome<Baking> checked() {
        for (Raster raster : split.rasters()) {
            List<String> causes = split.causesOf(raster).stream()
                    .map(cause -> "`" + cause.name() + "`")
                    .toList();
            if (!causes.isEmpty()) {
                Linked.CallSite call = graph.callSite(raster.instance());
                String message = "`" + call.name() + "` needs a raster that depends on " + String.join(", ", causes)
                        + ", so it cannot be baked";
                SourceDiagnostic error = SourceDiagnostic.error(DriverCode.NEEDS_PASSES, call.span(), message)
                        .withHelp(
                                "apply it after the raster, or fix a `param` with `const` or `--set`; only `compile --passes` can keep it live");
                return Outcomes.failure(Status.BAD_INPUT, List.of(error), graph.filesRead());
            }
        }
        int samplers = graph.inputs().size() + split.rasters().size();
        if (!split.rasters().isEmpty() && samplers > MOST_SAMPLERS) {
            String message = "the inputs and the rasters need " + samplers + " samplers, and one shader may have "
                    + MOST_SAMPLERS;
            SourceDiagnostic error = SourceDiagnostic.error(
                            DriverCode.NEEDS_PASSES,
                            graph.callSite(split.rasters().get(0).instance()).span(),
                            message)
                    .withHelp("combine the rasters before a parameter moves the places where they are read");
            return Outcomes.failure(Status.BAD_INPUT, List.of(error), graph.filesRead());
        }
        return Outcomes.success(this, List.of(), graph.filesRead());
    }

    public Split split() {
        return split;
    }

    /**
     * Draws what is static, packs it, and compiles the shader that reads it.
     *
     * @param folder where the textures' files are to lie
     * @param device draws a graph for the target {@code glsl} at the given size, on this thread
     */
    public Outcome<Result> finish(
            int width, int height, Path folder, Function<Outcome<LinkedGraph>, List<FloatBuffer>> device) {
        StaticDrawing drawing = new StaticDrawing(
                split,
                width,
                height,
                program -> device.apply(Job.of(
                        graph.filesRead(), () -> Outcomes.success(drawable(program.get()), List.of(), List.of()))));
        return Job.of(graph.filesRead(), () -> {
            NodeInterface ports = graph.linked().ports();
            TextureSet textures = new TextureSet(
                    split,
                    drawing,
                    new TextureSet.Requirements(
                            ParameterRanges.stated(ports),
                            ports.annotations().tileable(),
                            graph.target().samplers() - ports.inputs().size()));
            List<NodeInterface.Input> added = inputs(textures, folder);
            Outcome<Shader> shader = graph.with(
                            textures.live(added.stream()
                                    .map(input -> Global.input(input.name()))
                                    .toList()),
                            new NodeInterface(
                                    ports.annotations(),
                                    Stream.concat(ports.inputs().stream(), added.stream())
                                            .toList(),
                                    ports.parameters(),
                                    ports.outputs()))
                    .compile(new Diagnostics());
            return new Outcome<>(
                    shader.status(),
                    shader.value().map(made -> new Result(made, textures)),
                    shader.diagnostics(),
                    shader.filesRead());
        });
    }

    private LinkedGraph drawable(Program program) {
        List<NodeInterface.Output> outputs = program.outputs().stream()
                .map(name -> new NodeInterface.Output(name, Basic.VEC4, Annotations.NONE, graph.start()))
                .toList();
        return graph.with(program, new NodeInterface(Annotations.NONE, List.of(), List.of(), outputs))
                .with(
                        GlslTarget.BOTH.get(0),
                        Options.defaults().withLevel(graph.options().level()));
    }

    private List<NodeInterface.Input> inputs(TextureSet textures, Path folder) {
        UniqueNames names = new UniqueNames();
        graph.program().uniforms().forEach(uniform -> names.claim(uniform.name()));
        graph.program().outputs().forEach(names::claim);
        graph.program().rasters().forEach(raster -> names.claim(raster.sampler().name()));
        List<NodeInterface.Input> inputs = new ArrayList<>();
        for (PackedChannels texture : textures.textures()) {
            String name = names.claim("baked_" + (inputs.size() + 1));
            PackedChannels.SamplerState sampling = texture.sampling();
            Annotations annotations = new Annotations(
                    new Documentation("Baked data: " + String.join(", ", texture.names()) + ".", List.of()),
                    Optional.empty(),
                    List.of(),
                    PortType.ANY,
                    List.of(),
                    Optional.empty(),
                    sampling.repeats() ? Input.Wrap.REPEAT : Input.Wrap.CLAMP,
                    sampling.linear() ? Input.Filter.LINEAR : Input.Filter.NEAREST,
                    Optional.empty(),
                    false);
            String file = graph.name() + "_" + name + (texture.precision() == Precision.BYTE ? ".png" : ".exr");
            inputs.add(new NodeInterface.Input(
                    name,
                    Optional.of(folder.resolve(file)),
                    annotations,
                    graph.start(),
                    Optional.of(new NodeInterface.Storage(texture.format(), sampling.mipmaps()))));
        }
        return inputs;
    }
}
