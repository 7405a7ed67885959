package dev.texloom.optimizer.plan;

import dev.texloom.optimizer.bake.Split;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.eval.Interpreter;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Puts the passes of a program's rasters and outputs in order. An iteration is written out, step by step. */
public final class Planner {
    /** Comparing two rasters costs about as much as a cheap step, so only some steps offer it. */
    private static final int STEPS_BETWEEN_COMPARISONS = 4;

    /** What a raster's buffer is for. The turn is 0 for the source, and 1 and 2 for the steps. */
    private record Role(Raster raster, Box grid, boolean linear, boolean repeats, int turn) {}

    private final PlanRequest request;
    private final Program program;
    private final Rasters rasters;
    private final PlanNames names;
    private final ImageCompiler compiler;
    private final Map<List<Object>, ImageCompiler.CompiledImage> compiled = new HashMap<>();
    private final Map<Role, Buffer> rasterBuffers = new LinkedHashMap<>();

    /** At the end of the passes so far: what each sampler reads, and the value of each iteration's uniforms. */
    private final Map<Global, Buffer> bound = new HashMap<>();

    private final Map<Global, Constant> values = new HashMap<>();
    private final PassList passes = new PassList();
    private final CostTotals costs;
    private final Set<Global> assumed = new LinkedHashSet<>();

    private Planner(Program program, PlanRequest request) {
        this.request = request;
        this.program = program;
        rasters = new Rasters(program, request.settings());
        names = new PlanNames(program);
        compiler = new ImageCompiler(request, names);
        costs = new CostTotals(request.extent());
        values.putAll(request.values());
        values.put(Global.RESOLUTION, sizeOf(request.picture()));
    }

    /**
     * Plans a linked program.
     *
     * @throws PlanLimitException if its rasters need too much
     */
    public static RenderPlan plan(Program linked, PlanRequest request) {
        return new Planner(linked, request).plan();
    }

    /**
     * Plans a linked program so that the static part of its split comes first, in passes that depend on nothing.
     *
     * @param oneLivePass whether the rest has to be one pass, where no raster forbids that
     */
    public static RenderPlan baked(Program linked, Split split, boolean oneLivePass, PlanRequest request) {
        Planner planner = new Planner(linked, request);
        if (split.isStatic()) {
            return planner.plan();
        }
        Program live = planner.rasters.specialised(split.liveEntry(planner.drawChannels(split)));
        boolean onePass = oneLivePass
                && split.rasters().stream()
                        .allMatch(raster -> split.causesOf(raster).isEmpty());
        return planner.finish(
                onePass
                        ? planner.compiler.inOnePass(live)
                        : planner.compiler.withBuffers(live, request.extent(), Optional.empty()),
                Optional.empty());
    }

    /** Draws as many channels in each pass as it may write, and returns a sampler for every four. */
    private List<Global> drawChannels(Split split) {
        int margin = split.margin();
        Box grid = Box.sized(
                request.picture().width() + 2 * margin, request.picture().height() + 2 * margin);
        int count = split.channels().size();
        int inOnePass = request.passBytes() / Float.BYTES / Split.LANES * Split.LANES;
        List<Global> samplers = new ArrayList<>();
        for (int start = 0; start < count; start += inOnePass) {
            int end = Math.min(count, start + inOnePass);
            List<Buffer> buffers = new ArrayList<>();
            for (int first = start; first < end; first += Split.LANES) {
                Global sampler = Global.input(names.uniform("baked_" + (samplers.size() + 1)));
                Buffer buffer =
                        Buffer.exact(names.buffer(sampler.name()), grid, end - first <= 2 ? end - first : Split.LANES);
                bound.put(sampler, buffer);
                samplers.add(sampler);
                buffers.add(buffer);
            }
            ImageCompiler.CompiledImage code = compiler.withMargin(
                    rasters.specialised(split.staticProgram(start, end).entry()), margin);
            draw(code, buffers);
            costs.addRaster("baked", grid, code.costs());
        }
        return samplers;
    }

    /** The parameters that decide the shape of a raster. */
    public static Set<Global> dimensionParameters(Program program) {
        Set<Global> parameters = new LinkedHashSet<>();
        for (Raster raster : program.rasters()) {
            parameters.addAll(Program.globalsRead(raster.shape(), callee -> true));
        }
        parameters.retainAll(program.uniforms());
        return parameters;
    }

    /** An entry for a target that covers a block of pixels from {@code origin} on, and not the unit square. */
    public static Function covering(Function entry, Box block, Constant origin) {
        return Rewriter.at(entry, (to, uv) -> {
            IrValue texel = to.op(Op.FLOOR, to.op(Op.MULTIPLY, uv, sizeOf(block)));
            IrValue centre = to.op(Op.ADD, to.op(Op.ADD, texel, origin), Constant.ofFloat(0.5f));
            return to.op(Op.DIVIDE, centre, Global.RESOLUTION);
        });
    }

    private RenderPlan plan() {
        Box extent = request.extent();
        Optional<RenderPlan.Band> band = request.bandRows() < extent.height()
                ? Optional.of(new RenderPlan.Band(
                        Global.parameter(names.uniform("band_origin"), Constant.zero(Basic.VEC2)), request.bandRows()))
                : Optional.empty();
        return finish(compiler.withBuffers(rasters.specialised(program.entry()), extent, band), band);
    }

    private RenderPlan finish(ImageCompiler.CompiledImage outputs, Optional<RenderPlan.Band> band) {
        draw(
                outputs,
                program.outputs().stream()
                        .map(name -> Buffer.exact(name, request.extent(), 4))
                        .toList());
        costs.addOutputs(outputs.costs());

        Set<Global> settable = new LinkedHashSet<>(program.uniforms());
        settable.add(Global.TIME);
        band.ifPresent(rows -> settable.add(rows.origin()));
        assumed.addAll(dimensionParameters(program));
        RenderPlan plan = new RenderPlan(
                request.picture(),
                Allocation.run(Dependencies.of(passes.all(), settable)),
                costs.all(),
                assumed,
                band.filter(rows -> !outputs.fills().isEmpty()));
        if (!rasterBuffers.isEmpty()) {
            require(plan.bufferBytes(), request.limits().bytes(), PlanLimitException.Kind.BYTES, largestRaster());
        }
        return plan;
    }

    private Raster largestRaster() {
        return Collections.max(
                        rasterBuffers.entrySet(),
                        Comparator.comparingLong(entry -> entry.getValue().bytes()))
                .getKey()
                .raster();
    }

    private void draw(ImageCompiler.CompiledImage image, List<Buffer> targets) {
        assumed.addAll(image.assumed());
        for (ImageCompiler.Fill fill : image.fills()) {
            add(fill.code(), fill.buffers());
            for (int i = 0; i < fill.samplers().size(); i++) {
                bound.put(fill.samplers().get(i), fill.buffers().get(i));
            }
        }
        add(image.last(), targets);
    }

    /** Adds a pass, after those of the rasters that it is the first to read. */
    private void add(ImageCompiler.PassCode code, List<Buffer> targets) {
        Map<Global, Buffer> reads = new LinkedHashMap<>();
        Map<Global, Constant> uniforms = new LinkedHashMap<>();
        List<Global> declared = code.program().uniforms();
        for (Global own : declared.subList(program.uniforms().size(), declared.size())) {
            Raster raster = rasters.of(own);
            if (raster != null && !bound.containsKey(own)) {
                bound.put(own, draw(raster));
            }
            if (own.kind() == Global.Kind.INPUT) {
                reads.put(own, Objects.requireNonNull(bound.get(own)));
            } else if (values.containsKey(own)) {
                uniforms.put(own, values.get(own));
            }
        }
        passes.add(new RenderPass(code.program(), code.cost(), reads, targets, uniforms, Set.of(), Optional.empty()));
    }

    private Buffer draw(Raster raster) {
        Raster.Shape shape = Raster.Shape.of(new Interpreter(values).call(raster.shape(), List.of()));
        require(Math.max(shape.width(), shape.height()), request.limits().side(), PlanLimitException.Kind.SIDE, raster);
        require(shape.steps(), request.limits().steps(), PlanLimitException.Kind.STEPS, raster);
        Buffer source = draw(raster, raster.source(), shape, 0);
        return raster.iteration().isPresent()
                ? iterate(raster, raster.iteration().get(), shape, source)
                : source;
    }

    private Buffer iterate(Raster raster, Raster.Iteration loop, Raster.Shape shape, Buffer source) {
        boolean mayConverge = shape.resize() == Raster.Resize.NONE
                && !rasters.variablesRead(loop.step()).contains(loop.index());
        Map<Integer, Buffer> comparisons = new LinkedHashMap<>();
        Buffer previous = source;
        for (int i = 0; i < shape.steps(); i++) {
            bound.keySet().removeIf(sampler -> rasters.changesWithin(sampler, loop));
            bound.put(loop.previous(), previous);
            values.put(loop.index(), Constant.ofInt(i));
            values.put(loop.grid(), sizeOf(shape.gridAfter(i + 1)));
            int before = passes.size();
            Buffer next = draw(raster, loop.step(), shape, i + 1);
            if (mayConverge
                    && (i + 1) % STEPS_BETWEEN_COMPARISONS == 0
                    && i + 1 < shape.steps()
                    && passes.size() > before) {
                comparisons.put(passes.size() - 1, previous);
            }
            previous = next;
        }
        comparisons.forEach(passes::skipToEndIfEqual);
        return previous;
    }

    /**
     * Draws the source, as step 0, or one of the steps. These write two buffers in turn. The source has a third, so that
     * the steps can be drawn again without it.
     */
    private Buffer draw(Raster raster, Function image, Raster.Shape shape, int step) {
        ChannelLayout layout = rasters.layout(raster);
        Box grid = shape.gridAfter(step);
        Buffer buffer = rasterBuffers.computeIfAbsent(
                new Role(raster, grid, shape.linear(), shape.repeats(), step == 0 ? 0 : 1 + step % 2),
                unused -> new Buffer(
                        names.buffer(raster.instance()),
                        grid.width(),
                        grid.height(),
                        layout.channels(),
                        shape.linear(),
                        shape.repeats()));
        boolean onPicture = grid.equals(request.picture());
        ImageCompiler.CompiledImage code = compiled.computeIfAbsent(List.of(image, onPicture), unused -> {
            Program packed = rasters.specialised(image).withRoots(entry -> packing(entry, layout));
            return onPicture ? compiler.withBuffers(packed, grid, Optional.empty()) : compiler.inOnePass(packed);
        });
        draw(code, List.of(buffer));
        costs.addRaster(raster.instance(), grid, code.costs());
        require(passes.size(), request.limits().passes(), PlanLimitException.Kind.PASSES, raster);
        return buffer;
    }

    private static Function packing(Function entry, ChannelLayout layout) {
        Builder builder = new Builder();
        Rewriter copy = new Rewriter(entry, builder);
        return builder.finish(
                entry.header(),
                List.of(layout.pack(builder, copy.inline(copy.parameters()).get(0))));
    }

    private static Constant sizeOf(Box grid) {
        return Constant.of(Basic.VEC2, grid.width(), grid.height());
    }

    private static void require(long needed, long limit, PlanLimitException.Kind kind, Raster raster) {
        if (needed > limit) {
            throw new PlanLimitException(kind, raster.instance(), needed);
        }
    }
}
