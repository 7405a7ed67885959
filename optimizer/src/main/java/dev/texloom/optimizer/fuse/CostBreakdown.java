package dev.texloom.optimizer.fuse;

import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.InstanceCost;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.pass.ProgramRewriter;
import dev.texloom.optimizer.schedule.CostModel;
import dev.texloom.optimizer.schedule.Evaluation;
import dev.texloom.optimizer.schedule.LoopNest;
import dev.texloom.optimizer.schedule.Memory;
import dev.texloom.optimizer.schedule.Placement;
import dev.texloom.optimizer.schedule.Stage;
import dev.texloom.optimizer.stencil.Footprint;
import dev.texloom.optimizer.stencil.Footprints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds up how often each instance runs for one pixel, and what that costs, over all the functions of a shader. */
public final class CostBreakdown {
    private final Footprints footprints;
    private final Map<Function, Double> calls = new HashMap<>();
    private final Map<Function, Set<String>> places = new HashMap<>();
    private final Map<Function, double[]> totals = new LinkedHashMap<>();
    private final Set<Function> entries = new HashSet<>();

    CostBreakdown(Footprints footprints) {
        this.footprints = footprints;
    }

    /** The account of a program that is not scheduled, in which every sample is a run. */
    public static List<InstanceCost> asWritten(Program program) {
        CostBreakdown breakdown =
                new CostBreakdown(new Footprints(new ProgramRewriter(false), new Footprint.Assumptions(false, null)));
        breakdown.entries.add(program.entry());
        return breakdown.close(Map.of(program.entry(), 1.0), program.callersFirst(), Map.of(), Set.of());
    }

    /** Enters the nest of the shader's entry, which runs once. */
    void open(LoopNest nest, int outputs) {
        Function entry = nest.stages().get(0).head();
        entries.add(entry);
        add(entry, 0, CostModel.outputs(outputs));
        enter(nest, 1);
    }

    /**
     * Follows the calls from the shader's roots, and gives the whole account, sources first.
     *
     * @param roots how often each runs for a pixel
     * @param nests that of each called function that was scheduled
     * @param fused the functions whose own code belongs to a nest
     */
    List<InstanceCost> close(
            Map<Function, Double> roots,
            List<Function> callersFirst,
            Map<Function, LoopNest> nests,
            Set<Function> fused) {
        calls.putAll(roots);
        for (Function function : callersFirst) {
            double times = calls.getOrDefault(function, 0.0);
            LoopNest nest = nests.get(function);
            if (nest != null) {
                enter(nest, times);
            } else if (function.kind() == Function.Kind.IMAGE && !fused.contains(function)) {
                add(function, times, times * footprints.rolled(function).own().cost());
            }
            if (footprints.work().of(function).samples() > 0) {
                addCalls(function.body(), times);
            }
        }
        List<InstanceCost> costs = new ArrayList<>();
        totals.forEach((function, total) -> {
            Set<String> where = places.getOrDefault(function, Set.of(Placement.CALL.toString()));
            costs.add(new InstanceCost(
                    function.header().instance(),
                    String.join(", ", where),
                    total[0],
                    total[1],
                    !entries.contains(function) && !function.header().instance().isEmpty() && !function.onlyCombines(),
                    where.contains(Placement.CALL.toString())));
        });
        Collections.reverse(costs);
        return costs;
    }

    /** An evaluation that stays a call is counted with the calls. */
    private void enter(LoopNest nest, double times) {
        Set<Evaluation> stored = new HashSet<>();
        nest.stored().forEach(store -> stored.add(store.value()));
        for (Evaluation evaluation : nest.evaluations()) {
            double runs =
                    evaluation.staysCall() ? 0 : times * evaluation.stage().runs();
            add(evaluation.function(), runs, runs * evaluation.footprint().own().cost());
            // The root of a callee's nest may have its place already, from its reader's nest.
            if (evaluation != nest.evaluations().get(0) || !places.containsKey(evaluation.function())) {
                place(evaluation.function(), place(evaluation, stored.contains(evaluation), nest.memory()));
            }
        }
        nest.called().forEach(call -> place(call.callee(), Placement.CALL.toString()));
        CostModel.storage(nest).forEach((stage, cost) -> add(stage.head(), 0, times * cost.drawing()));
    }

    private void place(Function function, String place) {
        places.computeIfAbsent(function, unused -> new LinkedHashSet<>(2)).add(place);
    }

    private String place(Evaluation evaluation, boolean stored, Memory memory) {
        Stage stage = evaluation.stage();
        if (evaluation.scope() != null) {
            String within = stored ? "with " : "inline in ";
            return entries.contains(stage.head())
                    ? "inline"
                    : within + stage.head().name();
        } else if (stage.domain() instanceof Stage.Grid grid) {
            Box cells = memory.block().plus(grid.margin());
            return (memory instanceof Memory.Shared ? "tile " : "buffer ") + cells.width() + "x" + cells.height();
        }
        return stage.domain() instanceof Stage.Table table
                ? "table of " + table.offsets().size()
                : Placement.CALL.toString();
    }

    private void add(Function function, double runs, double cost) {
        double[] total = totals.computeIfAbsent(function, unused -> new double[2]);
        total[0] += runs;
        // A NaN comes of infinitely many runs of what costs nothing.
        total[1] += Double.isNaN(cost) ? 0 : cost;
    }

    private void addCalls(Block block, double times) {
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Call call) {
                calls.merge(call.callee(), times, Double::sum);
            }
            for (Block inner : instruction.blocks()) {
                addCalls(inner, times * Work.tripCount(instruction));
            }
        }
    }
}
