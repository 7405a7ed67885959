package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses which static lanes to store and which to compute again in the live shader, at the least cost for a pixel.
 *
 * <p>That is a minimum cut. Each lane has two vertices, "computed" and "available", which lie with the sink if the live
 * shader has them so. What live code reads must be available, and so must the operands of what is computed. Cutting the
 * source from "computed" costs the arithmetic; cutting "computed" from "available" costs a channel.
 */
final class StorageCut {
    /** Reading one channel once, in additions. */
    private static final double READ = Op.TEXTURE.cost();

    /** Keeping one channel in memory and bringing it to the cache, in additions for each pixel. */
    private static final double MEMORY = 20;

    /** Costs are capped, so that their sum stays below {@link FlowNetwork#UNBOUNDED}. */
    private static final double DEAREST = 1e9;

    private record VertexPair(int computed, int available) {}

    private final StaticValues values;
    private final Work.Estimator work;
    private final int rasterChannels;
    private final double surcharge;
    private final Ranges ranges = new Ranges();
    private final FlowNetwork network = new FlowNetwork();
    private final Map<Lane, VertexPair> vertices = new LinkedHashMap<>();
    private final Map<Global, Integer> rasters = new HashMap<>();
    private final List<Lane> stored = new ArrayList<>();

    /** {@code surcharge} is added to the price of each channel. */
    private StorageCut(StaticValues values, Work.Estimator work, int rasterChannels, double surcharge) {
        this.values = values;
        this.work = work;
        this.rasterChannels = rasterChannels;
        this.surcharge = surcharge;
        values.function().body().instructions().forEach(this::add);
        values.needed().forEach(lane -> require(lane, FlowNetwork.SINK));
        network.cut();
        vertices.forEach((lane, pair) -> {
            if (network.isWithSource(pair.computed()) && !network.isWithSource(pair.available())) {
                stored.add(lane);
            }
        });
    }

    /**
     * The lanes to store. Where the best choice has too many, bisection finds the least surcharge at which it fits.
     *
     * @param rasterChannels what it costs to let the live shader read a raster
     */
    static List<Lane> choose(StaticValues values, Work.Estimator work, int rasterChannels, int mostChannels) {
        List<Lane> best = new StorageCut(values, work, rasterChannels, 0).stored;
        if (best.size() <= mostChannels) {
            return List.copyOf(best);
        }
        best = List.of();
        double tooLow = 1;
        double enough = DEAREST;
        while (best.size() < mostChannels && enough > 1.0001 * tooLow) {
            double surcharge = Math.sqrt(tooLow * enough);
            List<Lane> stored = new StorageCut(values, work, rasterChannels, surcharge).stored;
            if (stored.size() > mostChannels) {
                tooLow = surcharge;
            } else {
                enough = surcharge;
                best = stored;
            }
        }
        return List.copyOf(best);
    }

    /** What some channels cost for each pixel, besides their reads. */
    static double memoryCost(int channels) {
        return MEMORY * channels;
    }

    private void add(Instruction instruction) {
        double runs = values.runs(instruction);
        if (instruction instanceof Operation operation
                && operation.op().isLanewise()
                && Basic.lanes(operation.result().type()) > 0) {
            for (Lane lane : StaticValues.lanes(operation.result())) {
                int computed = computation(runs * operation.op().cost());
                operation.operands().forEach(operand -> require(Lane.of(operand, lane.index()), computed));
                define(lane, computed, runs);
            }
        } else if (!(instruction instanceof Gather)) {
            int lanes = instruction.results().stream()
                    .mapToInt(result -> result.type().components())
                    .sum();
            int computed = computation(runs
                    * (values.isTap(instruction)
                            ? READ * lanes
                            : work.of(instruction).cost()));
            for (IrValue operand : instruction.reads()) {
                StaticValues.lanes(operand).forEach(lane -> require(lane, computed));
            }
            for (Global raster : values.rastersRead(instruction)) {
                int kept =
                        rasters.computeIfAbsent(raster, unused -> computation(rasterChannels * (MEMORY + surcharge)));
                network.addEdge(kept, computed, FlowNetwork.UNBOUNDED);
            }
            for (Local result : instruction.results()) {
                StaticValues.lanes(result).forEach(lane -> define(lane, computed, runs));
            }
        }
    }

    /** In thousandths of an addition. */
    private static long capacity(double cost) {
        return (long) (1000 * Math.min(cost, DEAREST));
    }

    private int computation(double cost) {
        int computed = network.addVertex();
        network.addEdge(FlowNetwork.SOURCE, computed, capacity(cost));
        return computed;
    }

    private void define(Lane lane, int computed, double runs) {
        int available = network.addVertex();
        // Break ties by charging later lanes a little more. Otherwise equally good channels would be dropped all at
        // once.
        double tilt = 1 + 0.1 * vertices.size() / values.function().localCount();
        long price = capacity(runs * READ + MEMORY + surcharge * tilt);
        network.addEdge(computed, available, fitsChannel(lane) ? price : FlowNetwork.UNBOUNDED);
        vertices.put(lane, new VertexPair(computed, available));
    }

    /** Constants, the coordinate and the values within a loop or a branch have no vertices. */
    private void require(Lane lane, int reader) {
        VertexPair pair = vertices.get(lane);
        if (pair != null) {
            network.addEdge(pair.available(), reader, FlowNetwork.UNBOUNDED);
        }
    }

    /** A float holds any bool, and an integer that is small enough. */
    private boolean fitsChannel(Lane lane) {
        IrValue value = lane.source();
        return Basic.lanes(value.type()) > 0
                && (!value.basic().scalar().isInteger()
                        || ranges.of(value, lane.index()).isWithin(-0x1p22, 0x1p22));
    }
}
