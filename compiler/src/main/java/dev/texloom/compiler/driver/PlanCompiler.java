package dev.texloom.compiler.driver;

import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.link.Linked;
import dev.texloom.compiler.link.SampleCount;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.InstanceCost;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import dev.texloom.optimizer.plan.PlanLimitException;
import dev.texloom.optimizer.plan.PlanRequest;
import dev.texloom.optimizer.plan.RenderPass;
import dev.texloom.optimizer.plan.RenderPlan;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Plans a linked graph, emits each pass's shader, and reports what keeps the plan from being made or from being fast. */
record PlanCompiler(LinkedGraph graph, BiFunction<Program, PlanRequest, RenderPlan> planner, Diagnostics diagnostics) {
    private static final PlanRequest.Limits LIMITS = new PlanRequest.Limits(
            Limit.PICTURE_SIZE.value(),
            Limit.ITERATIONS.value(),
            Limit.RENDER_PASSES.value(),
            (long) Limit.RASTER_MEMORY.value() << 20);

    /** From this many samples for a pixel of one pass, an instance that no buffer can hold is worth a warning. */
    private static final int MANY_SAMPLES = 400;

    /** Empty if it has reported an error. */
    Optional<CompiledPlan> compile(
            Box picture,
            Box extent,
            int bandRows,
            Map<Global, Constant> values,
            Optional<Map<Global, Interval>> ranges) {
        RenderPlan plan;
        try {
            plan = planner.apply(
                    graph.program(),
                    new PlanRequest(
                            graph.settings(),
                            picture,
                            extent,
                            bandRows,
                            graph.target().passBytes(),
                            values,
                            ranges,
                            LIMITS));
        } catch (PlanLimitException exceeded) {
            diagnostics.report(error(exceeded, picture));
            return Optional.empty();
        }
        if (graph.settings().approximate()) {
            warnIfSlow(plan);
        }
        Map<Function, CompiledShader> shaders = new LinkedHashMap<>();
        for (int i = 0; i < plan.passes().size(); i++) {
            RenderPass pass = plan.passes().get(i);
            boolean last = i == plan.passes().size() - 1;
            if (!shaders.containsKey(pass.program().entry())) {
                // A target would repeat its warnings about the graph's ports for each pass.
                Diagnostics own = new Diagnostics();
                Optional<CompiledShader> shader =
                        CompiledShader.emit(graph.with(pass.program(), ports(pass, last)), pass.program(), own);
                if (shader.isEmpty() || last) {
                    diagnostics.reportAll(own.all());
                }
                if (shader.isEmpty()) {
                    return Optional.empty();
                }
                shaders.put(pass.program().entry(), shader.get());
            }
        }
        return Optional.of(new CompiledPlan(graph, plan, shaders));
    }

    /** The graph's ports, and then the pass's own. */
    private NodeInterface ports(RenderPass pass, boolean last) {
        NodeInterface ports = graph.linked().ports();
        List<NodeInterface.Input> inputs = new ArrayList<>(ports.inputs());
        List<NodeInterface.Parameter> parameters = new ArrayList<>(ports.parameters());
        List<Global> uniforms = pass.program().uniforms();
        for (Global own : uniforms.subList(graph.program().uniforms().size(), uniforms.size())) {
            Constant initial = own.initial();
            if (initial == null) {
                inputs.add(new NodeInterface.Input(own.name(), Optional.empty(), Annotations.NONE, graph.start()));
            } else {
                parameters.add(new NodeInterface.Parameter(own.name(), initial, Annotations.NONE, graph.start()));
            }
        }
        List<NodeInterface.Output> outputs = pass.program().outputs().stream()
                .map(name -> new NodeInterface.Output(name, Basic.VEC4, Annotations.NONE, graph.start()))
                .toList();
        return new NodeInterface(ports.annotations(), inputs, parameters, last ? ports.outputs() : outputs);
    }

    private SourceDiagnostic error(PlanLimitException exceeded, Box picture) {
        Limit limit = switch (exceeded.kind()) {
            case SIDE -> Limit.PICTURE_SIZE;
            case STEPS -> Limit.ITERATIONS;
            case PASSES -> Limit.RENDER_PASSES;
            case BYTES -> Limit.RASTER_MEMORY;
        };
        Linked.CallSite call = graph.callSite(exceeded.instance());
        String what = switch (exceeded.kind()) {
            case SIDE, STEPS -> String.format(Locale.ROOT, "`%s` needs %,d", call.name(), exceeded.needed());
            case PASSES -> "it is reached within `" + call.name() + "`";
            case BYTES ->
                String.format(
                        Locale.ROOT,
                        "the rasters need %,d, and `%s` has the largest",
                        exceeded.needed() >> 20,
                        call.name());
        };
        boolean size = limit == Limit.PICTURE_SIZE || limit == Limit.RASTER_MEMORY;
        return limit.exceeded(call.span())
                .withNote("at " + picture.width() + "x" + picture.height() + " " + what)
                .withHelp(
                        size
                                ? "give the raster a smaller `size`, `scale` or `grid`, or draw a smaller picture"
                                : "give it a lower `count`");
    }

    /** The first instance on the costliest chain that has stayed a call is the one that a raster would store. */
    private void warnIfSlow(RenderPlan plan) {
        double samples = plan.passes().stream()
                .map(RenderPass::program)
                .distinct()
                .mapToDouble(pass -> new SampleCount(pass).perPixel())
                .max()
                .orElse(0);
        if (samples < MANY_SAMPLES) {
            return;
        }
        Set<String> called = plan.costs().stream()
                .filter(cost -> cost.sample() && cost.called())
                .map(InstanceCost::instance)
                .collect(Collectors.toSet());
        costliestImage().costliestChain().stream()
                .filter(called::contains)
                .findFirst()
                .map(graph::callSite)
                .ifPresent(call -> {
                    String message = "`" + call.name()
                            + "` is sampled between pixels or at places that vary, so no buffer can hold it";
                    diagnostics.report(
                            SourceDiagnostic.warning(DriverCode.SLOW_PLAN, call.span(), message)
                                    .withNote("one pixel takes " + SampleCount.inWords(samples) + " samples")
                                    .withHelp(
                                            "store it with `raster(source: ...)`, or blur with `gaussian_blur`, which does that by itself"));
                });
    }

    /** Of the outputs, the rasters' sources and the iterations' steps, that which takes the most samples as written. */
    private SampleCount costliestImage() {
        List<Function> images = new ArrayList<>(List.of(graph.program().entry()));
        for (Raster raster : graph.program().rasters()) {
            images.add(raster.source());
            raster.iteration().ifPresent(loop -> images.add(loop.step()));
        }
        return images.stream()
                .map(image -> new SampleCount(new Program(image, List.of())))
                .max(Comparator.comparingDouble(SampleCount::perPixel))
                .orElseThrow();
    }
}
