package dev.texloom.optimizer.fuse;

import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Origin;
import dev.texloom.optimizer.ir.Tile;
import dev.texloom.optimizer.pass.ProgramRewriter;
import dev.texloom.optimizer.schedule.ChannelPacking;
import dev.texloom.optimizer.schedule.Evaluation;
import dev.texloom.optimizer.schedule.LoopNest;
import dev.texloom.optimizer.schedule.Memory;
import dev.texloom.optimizer.schedule.Slot;
import dev.texloom.optimizer.schedule.Stage;
import dev.texloom.optimizer.simplify.Simplifier;
import dev.texloom.optimizer.stencil.Footprint;
import dev.texloom.optimizer.stencil.Offset;
import dev.texloom.optimizer.stencil.Tap;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a loop nest out: one function for the root and one for each tile or buffer, each with its tables. */
final class Fusion {
    /** Instructions that a table may take if it is written out entry by entry, which makes it plain values. */
    private static final int WRITTEN_OUT = 400;

    /** Instructions, with all calls inlined, that written-out entries may add to those of the unscheduled function. */
    private static final int ALLOWANCE = 500;

    /** The most of them, past which a driver that unrolls their loops as well can take minutes. */
    private static final int MOST_FLAT = 2_500;

    /**
     * The functions of a nest. Where it has tiles or buffers, each takes the cell after the coordinate.
     *
     * @param tiles in the order in which they are filled, as are the buffers
     * @param outlined the new functions that compute an entry of a table, and the instance of each
     */
    record Result(Function root, List<Tile> tiles, List<BufferFill> buffers, Map<Function, Function> outlined) {}

    private final LoopNest nest;
    private final NestIndex index;
    private final ProgramRewriter rewriter;
    private final Offset.Adder adder;
    private final TableLoops tableLoops;
    private final StageWriter.Context context;
    private final Set<String> names;
    private final List<Tile> tiles = new ArrayList<>();
    private final List<BufferFill> buffers = new ArrayList<>();
    private final Map<Function, Function> outlined = new HashMap<>();
    private double flatBudget;

    /** {@code names} are taken, and it adds to them. */
    Fusion(LoopNest nest, ProgramRewriter rewriter, Offset.Adder adder, TableLoops tableLoops, Set<String> names) {
        this.nest = nest;
        this.index = new NestIndex(nest);
        this.rewriter = rewriter;
        this.adder = adder;
        this.tableLoops = tableLoops;
        this.names = names;
        this.context = new StageWriter.Context(index, rewriter, new HashMap<>());
    }

    Result write() {
        List<Stage> sourcesFirst = new ArrayList<>(nest.stages());
        Collections.reverse(sourcesFirst);
        for (Stage stage : sourcesFirst) {
            if (stage.domain() instanceof Stage.Grid grid) {
                Box cells = nest.memory().block().plus(grid.margin());
                boolean shared = nest.memory() instanceof Memory.Shared;
                context.stores()
                        .put(stage, shared ? tile(stage, cells, sourcesFirst) : buffer(stage, cells, sourcesFirst));
            }
        }
        Stage root = nest.stages().get(0);
        Simplifier builder = rewriter.builder();
        List<IrValue> results = host(root, builder, sourcesFirst);
        Function.Header header = root.head().header();
        return new Result(
                builder.finish(nest.hasGrids() ? helper(root, header.resultNames()) : header, results),
                tiles,
                buffers,
                outlined);
    }

    private Store tile(Stage stage, Box cells, List<Stage> sourcesFirst) {
        Simplifier builder = rewriter.builder();
        List<IrValue> values = host(stage, builder, sourcesFirst);
        List<Global> arrays = index.slots(stage).stream()
                .map(slot -> new Global(
                        Global.Kind.SHARED,
                        claim(slot.name() + "_tile"),
                        new Type.Array(slot.type(), (int) cells.area()),
                        null))
                .toList();
        Function fill = builder.finish(helper(stage, slotNames(stage)), values);
        tiles.add(new Tile(fill, arrays, cells.left(), cells.bottom(), cells.width(), cells.height()));
        return new Store.InTile(tiles.get(tiles.size() - 1), adder);
    }

    private Store buffer(Stage stage, Box cells, List<Stage> sourcesFirst) {
        ChannelPacking packing = ChannelPacking.of(index.slots(stage));
        List<Global> samplers = new ArrayList<>();
        List<BufferFill.Attachment> targets = new ArrayList<>();
        for (List<ChannelPacking.Channel> texture : packing.textures()) {
            String name = texture.get(0).slot().name();
            samplers.add(Global.input(claim(name + "_buffer")));
            targets.add(new BufferFill.Attachment(name, samplers.get(targets.size()), ChannelPacking.padded(texture)));
        }
        Store.InBuffers store = new Store.InBuffers(index.slots(stage), packing, samplers, cells, adder);
        Simplifier builder = rewriter.builder();
        List<IrValue> colors = store.pack(builder, host(stage, builder, sourcesFirst));
        List<String> outputs =
                targets.stream().map(target -> claim(target.name() + "_out")).toList();
        buffers.add(new BufferFill(builder.finish(helper(stage, outputs), colors), cells, targets));
        return store;
    }

    /** A name for something that the shader declares. GLSL reserves those with two underscores in a row or `gl_`. */
    private String claim(String hint) {
        String stem = hint.replaceAll("[\\W_]+", "_").replaceFirst("^(?=gl_|webgl_|_|\\d)", "x");
        String name = stem;
        for (int suffix = 2; !names.add(name); suffix++) {
            name = stem + "_" + suffix;
        }
        return name;
    }

    /** Builds the root or a grid, after its tables. */
    private List<IrValue> host(Stage stage, Simplifier builder, List<Stage> sourcesFirst) {
        IrValue centre =
                builder.parameter(Basic.VEC2, stage.head().parameters().get(0).name());
        IrValue cell = nest.hasGrids() ? builder.parameter(Basic.IVEC2, "cell") : centre;
        IrValue coordinate = TableIndex.moved(builder, centre, stage.phase());
        flatBudget = Math.min(MOST_FLAT, rewriter.work().of(stage.head()).flatSize() + ALLOWANCE);
        for (Stage other : sourcesFirst) {
            if (other != stage && other.host() == stage) {
                context.stores().put(other, table(other, builder, coordinate));
            }
        }
        return new StageWriter(context, builder, coordinate, cell, TableIndex.at(builder, 1, 0)).write(stage);
    }

    private Store table(Stage stage, Simplifier builder, IrValue coordinate) {
        Map<Offset, Integer> entries = new HashMap<>();
        stage.offsets().forEach(offset -> entries.put(offset, entries.size()));
        List<TableFill.Column> columns = new ArrayList<>();
        for (Slot slot : index.slots(stage)) {
            Integer only = slot.isReadOnce() ? entries.get(slot.reads().get(0).offset()) : null;
            columns.add(new TableFill.Column(slot.name() + (only == null ? "_at" : ""), slot.type(), only));
        }
        builder.at(new Origin(stage.head().header().instance(), null));
        TableFill fill = new TableFill(builder, columns, stage.offsets());
        return new Store.InTable(
                index.slots(stage), fill(stage, fill, builder, coordinate), entries, fill.width(), adder);
    }

    /**
     * Entries that stand side by side let the driver compute once what they share, such as all that depends on x alone.
     * So as many are written out as the budget allows: all, a row, or one.
     */
    private List<IrValue> fill(Stage stage, TableFill fill, Simplifier builder, IrValue root) {
        List<Offset> offsets = stage.offsets();
        double flat = flatSize(index.head(stage));
        TableFill.Entry inline =
                entry -> new StageWriter(context, builder, entry.move(root, offsets), root, entry).write(stage);
        if (offsets.size() == 1 || offsets.size() * flat <= WRITTEN_OUT) {
            return fill.writtenOut(inline);
        } else if (tableLoops != TableLoops.UNROLLED) {
            return tableLoops == TableLoops.SINGLE ? fill.inOneLoop(inline) : fill.inNestedLoops(inline);
        }
        boolean whole = offsets.size() * flat <= flatBudget;
        if (index.readsStores(stage) || !(whole || (fill.isGrid() && fill.width() * flat <= flatBudget))) {
            return fill.inNestedLoops(inline);
        }
        flatBudget -= (whole ? offsets.size() : fill.width()) * flat;
        Function function = outline(stage);
        TableFill.Entry call = entry -> builder.call(function, List.of(entry.move(root, offsets)));
        return whole ? fill.writtenOut(call) : fill.byRows(call);
    }

    private Function outline(Stage stage) {
        Simplifier builder = rewriter.builder();
        IrValue coordinate = builder.parameter(Basic.VEC2, "uv");
        List<IrValue> results =
                new StageWriter(context, builder, coordinate, coordinate, TableIndex.at(builder, 1, 0)).write(stage);
        Function function = builder.finish(helper(stage, slotNames(stage)), results);
        outlined.put(function, stage.head());
        return function;
    }

    private List<String> slotNames(Stage stage) {
        return index.slots(stage).stream().map(Slot::name).toList();
    }

    private static Function.Header helper(Stage stage, List<String> resultNames) {
        Function.Header header = stage.head().header();
        return new Function.Header(Function.Kind.HELPER, header.name(), header.instance(), resultNames);
    }

    /** The instructions that a driver will see for one evaluation, with all in its scope. */
    private double flatSize(Evaluation evaluation) {
        Footprint footprint = evaluation.footprint();
        double size = footprint.own().flatSize();
        for (Footprint.Warp warp : footprint.warps()) {
            size += rewriter.work().of(warp.callee()).flatSize();
        }
        for (Evaluation earlier : index.prelude(evaluation)) {
            size += flatSize(earlier);
        }
        for (Tap tap : footprint.taps()) {
            NestIndex.Supply supply = index.supply(evaluation, tap.call());
            if (supply == null) {
                size += rewriter.work().of(tap.call()).flatSize();
            } else {
                size += supply.source().isLazy() ? flatSize(supply.source()) : 1;
            }
        }
        return size;
    }
}
