package dev.texloom.optimizer.plan;

import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.analysis.Interval;
import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.fuse.BufferFill;
import dev.texloom.optimizer.fuse.CostBreakdown;
import dev.texloom.optimizer.fuse.Scheduler;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.InstanceCost;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.schedule.Memory;
import dev.texloom.optimizer.stencil.ParameterBounds;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Schedules one image, and makes a fragment shader's program of each of its stages. */
final class ImageCompiler {
    /** The size of the textures that a pass fills. It stands in the code until {@link Allocation} has chosen them. */
    static final Global TARGET_SIZE = Global.parameter("<target size>", Constant.zero(Basic.VEC2));

    /** What every OpenGL 3.3, WebGL 2 and WebGPU device offers. */
    private static final int SAMPLERS = 16;

    /** One pass's code, and what a pixel of it costs. */
    record PassCode(Program program, double cost) {}

    /** A pass that fills buffers for the image's stencils, which its readers fetch through the samplers. */
    record Fill(PassCode code, List<Global> samplers, List<Buffer> buffers) {}

    /** The passes of an image, and the parameters whose present values they rely on. */
    record CompiledImage(List<Fill> fills, PassCode last, List<InstanceCost> costs, Set<Global> assumed) {}

    private final PlanRequest request;
    private final Settings settings;
    private final PlanNames names;

    ImageCompiler(PlanRequest request, PlanNames names) {
        this.request = request;
        this.settings = request.settings();
        this.names = names;
    }

    /** For a grid that is not the picture's. A tap's offset is no whole number of its texels, so no buffer could serve. */
    CompiledImage inOnePass(Program specialised) {
        if (settings.level() == 0) {
            return new CompiledImage(
                    List.of(),
                    new PassCode(declared(specialised), cost(specialised.entry())),
                    CostBreakdown.asWritten(specialised),
                    Set.of());
        }
        Program scheduled = Pipeline.schedule(specialised, settings);
        return new CompiledImage(
                List.of(), finish(scheduled, scheduled.entry(), scheduled.entry()), scheduled.costs(), Set.of());
    }

    /** For an extent of the picture's own grid, or a band of that. */
    CompiledImage withBuffers(Program specialised, Box extent, Optional<RenderPlan.Band> band) {
        return withBuffers(
                specialised,
                Box.sized(extent.width(), band.map(RenderPlan.Band::rows).orElse(extent.height())),
                band.<IrValue>map(RenderPlan.Band::origin).orElse(Constant.zero(Basic.VEC2)),
                entry -> extent.equals(request.picture())
                        ? entry
                        : Planner.covering(entry, extent, Constant.zero(Basic.VEC2)));
    }

    /** For the picture's grid and some more pixels on every side. */
    CompiledImage withMargin(Program specialised, int margin) {
        Box block = Box.sized(
                request.picture().width() + 2 * margin, request.picture().height() + 2 * margin);
        Constant origin = Constant.of(Basic.VEC2, -margin, -margin);
        return withBuffers(
                specialised, block, origin, entry -> margin == 0 ? entry : Planner.covering(entry, block, origin));
    }

    /** {@code framing} adapts the last entry to its target. */
    private CompiledImage withBuffers(Program specialised, Box block, IrValue origin, UnaryOperator<Function> framing) {
        if (!settings.approximate()) {
            return inOnePass(specialised.withRoots(framing));
        }
        Box picture = request.picture();
        ParameterBounds bounds =
                ParameterBounds.of(specialised, request.ranges().orElseGet(() -> presentValues(specialised)), picture);
        Memory.Textures memory = new Memory.Textures(
                block,
                request.passBytes(),
                SAMPLERS - declared(specialised).uniforms(Global.Kind.INPUT).size());
        Scheduler.Scheduled scheduled =
                Scheduler.passes(bounds.clamped(), settings.policy(), picture, memory, names.inShaders());
        if (scheduled.buffers().isEmpty()) {
            return inOnePass(specialised.withRoots(framing));
        }
        Program program = scheduled.program();
        List<Fill> fills = scheduled.buffers().stream()
                .map(buffer -> fill(program, buffer, origin))
                .toList();
        Function last = lastEntry(program.entry(), origin);
        boolean guarded = request.ranges().isPresent() && !bounds.ranges().isEmpty();
        Function entry = guarded
                ? versioned(last, Pipeline.schedule(specialised, settings).entry(), bounds)
                : last;
        return new CompiledImage(
                fills,
                finish(program, framing.apply(entry), last),
                program.costs(),
                guarded ? Set.of() : bounds.ranges().keySet());
    }

    private Map<Global, Interval> presentValues(Program program) {
        Map<Global, Interval> ranges = new HashMap<>();
        for (Global parameter : program.uniforms(Global.Kind.PARAMETER)) {
            if (Basic.lanes(parameter.type()) > 0 && parameter.basic().scalar() != Scalar.BOOL) {
                ranges.put(parameter, new Ranges().of(request.valueOf(parameter)));
            }
        }
        ranges.values().removeIf(range -> !range.isFinite());
        return ranges;
    }

    /** A texture may be a little larger than the cells that are needed. Its other texels repeat the outermost ones. */
    private Fill fill(Program program, BufferFill buffer, IrValue origin) {
        Box cells = buffer.cells();
        Builder to = new Builder();
        IrValue uv = to.parameter(Basic.VEC2, "uv");
        IrValue texel = to.op(
                Op.MIN,
                to.convert(to.op(Op.MULTIPLY, uv, TARGET_SIZE), Scalar.INT),
                Constant.of(Basic.IVEC2, cells.width() - 1, cells.height() - 1));
        IrValue cell = to.op(Op.ADD, texel, Constant.of(Basic.IVEC2, cells.left(), cells.bottom()));
        to.name(cell, "cell");
        IrValue centre = to.op(Op.ADD, to.op(Op.ADD, to.convert(cell, Scalar.FLOAT), origin), Constant.ofFloat(0.5f));
        Function entry = to.finish(
                header(buffer.fill()),
                to.call(buffer.fill(), List.of(to.op(Op.DIVIDE, centre, Global.RESOLUTION), cell)));
        return new Fill(
                finish(program, entry, entry),
                buffer.targets().stream().map(BufferFill.Attachment::sampler).toList(),
                buffer.targets().stream()
                        .map(target -> Buffer.exact(names.buffer(target.name()), cells, target.channels()))
                        .toList());
    }

    /** The last pass keeps the host's coordinate, as one shader does. */
    private static Function lastEntry(Function root, IrValue origin) {
        Builder to = new Builder();
        IrValue uv = to.parameter(Basic.VEC2, "uv");
        IrValue pixel = to.op(Op.FLOOR, to.op(Op.SUBTRACT, to.op(Op.MULTIPLY, uv, Global.RESOLUTION), origin));
        IrValue cell = to.convert(pixel, Scalar.INT);
        to.name(cell, "cell");
        return to.finish(header(root), to.call(root, List.of(uv, cell)));
    }

    /** Loop versioning: the buffers serve while the parameters are within their ranges, and else the one shader runs. */
    private static Function versioned(Function fast, Function general, ParameterBounds bounds) {
        Builder to = new Builder();
        List<IrValue> uv = List.of(to.parameter(Basic.VEC2, "uv"));
        return to.finish(
                fast.header(), to.ifElse(bounds.holds(to), () -> to.call(fast, uv), () -> to.call(general, uv)));
    }

    private static Function.Header header(Function stage) {
        return new Function.Header(
                Function.Kind.IMAGE, "main", "", stage.header().resultNames());
    }

    /** {@code usual} is the part of the entry that is expected to run. */
    private PassCode finish(Program scheduled, Function entry, Function usual) {
        Program program = Pipeline.run(scheduled.withRoots(root -> entry), Pipeline.afterScheduling(settings));
        return new PassCode(declared(program), cost(usual));
    }

    private static double cost(Function entry) {
        return new Work.Estimator().of(entry).cost();
    }

    /** The program with every sampler and uniform that it reads among its own. */
    private static Program declared(Program program) {
        Set<Global> uniforms = new LinkedHashSet<>(program.uniforms());
        for (Global global : program.globalsRead()) {
            if (global.kind() == Global.Kind.INPUT
                    || (global.kind() == Global.Kind.PARAMETER && !global.equals(TARGET_SIZE))) {
                uniforms.add(global);
            }
        }
        return program.withUniforms(List.copyOf(uniforms));
    }
}
