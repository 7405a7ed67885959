package dev.texloom.preview.diagram;

import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.analysis.Counter;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.schedule.Runs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each vertex of a graph costs for one pixel of the whole, counted as {@link Work} counts. */
final class Costs {
    /** Up to this pass, each instance has a function of its own. */
    private static final String SCHEDULING = "schedule";

    private final Work.Table work = new Work.Table();
    private final Set<String> vertices = new HashSet<>();
    private final Set<String> subgraphs = new HashSet<>();
    private final Map<String, Double> written;
    private final Map<String, Double> optimized;
    private final Map<String, Double> arithmetic = new HashMap<>();
    private final double total;

    Costs(CheckedGraph graph, Program linked) {
        for (Vertex vertex : graph.vertices()) {
            vertices.add(vertex.name());
            if (vertex instanceof Vertex.Instance instance && instance.callee() instanceof CheckedGraph) {
                subgraphs.add(vertex.name());
            }
        }
        List<Pipeline.Pass> early = Pipeline.passes(Settings.fragment(2)).stream()
                .takeWhile(pass -> !pass.name().equals(SCHEDULING))
                .toList();
        Program specialised = Pipeline.run(linked, early);
        Map<String, Double> runs = Runs.of(specialised);
        // Loops can be counted only once the arguments are folded in, by which time some instances are gone.
        written = byOwner(calls(linked));
        written.putAll(byOwner(calls(specialised)));
        optimized = byOwner(runs);
        Map<String, Double> each = new HashMap<>();
        for (Function function : specialised.functions()) {
            if (function.kind() == Function.Kind.IMAGE) {
                each.merge(function.header().instance(), ownCost(function.body()), Math::max);
            }
        }
        each.forEach((name, cost) -> arithmetic.merge(owner(name), cost * runs.getOrDefault(name, 0.0), Double::sum));
        total = arithmetic.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** How often a vertex runs once optimized; for a subgraph, how often its busiest part does. */
    double samples(String vertex) {
        return optimized.getOrDefault(vertex, 0.0);
    }

    /** How often it would run if no two readers shared a sample; zero if no output reads it. */
    double writtenSamples(String vertex) {
        return written.getOrDefault(vertex, 0.0);
    }

    /** A vertex's part of all the arithmetic, from 0 to 1. */
    double share(String vertex) {
        return total > 0 && Double.isFinite(total) ? arithmetic.getOrDefault(vertex, 0.0) / total : 0;
    }

    /** How often each instance's function is called. */
    private static Map<String, Double> calls(Program program) {
        Map<Function, Double> calls = new HashMap<>(Map.of(program.entry(), 1.0));
        Map<String, Double> runs = new HashMap<>();
        List<Function> calleesFirst = program.functions();
        for (int i = calleesFirst.size() - 1; i >= 0; i--) {
            Function function = calleesFirst.get(i);
            double times = calls.getOrDefault(function, 0.0);
            if (function.kind() == Function.Kind.IMAGE) {
                runs.merge(function.header().instance(), times, Double::sum);
            }
            countCalls(function.body(), times, calls);
        }
        return runs;
    }

    private static void countCalls(Block block, double times, Map<Function, Double> calls) {
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Call call) {
                calls.merge(call.callee(), times, Double::sum);
            }
            instruction.blocks().forEach(inner -> countCalls(inner, times * rounds(instruction), calls));
        }
    }

    /** The arithmetic of a block, without that of the instances that it samples. */
    private double ownCost(Block block) {
        double cost = 0;
        for (Instruction instruction : block.instructions()) {
            Work all = work.of(instruction);
            if (all.samples() == 0) {
                cost += all.cost();
            } else {
                cost += rounds(instruction)
                        * instruction.blocks().stream()
                                .mapToDouble(this::ownCost)
                                .sum();
            }
        }
        return cost;
    }

    private static double rounds(Instruction instruction) {
        if (!(instruction instanceof Loop loop)) {
            return 1;
        }
        Counter counter = Counter.of(loop);
        return counter == null ? Work.GUESSED_ROUNDS : Math.max(1, (double) counter.rounds());
    }

    private Map<String, Double> byOwner(Map<String, Double> runs) {
        Map<String, Double> most = new HashMap<>();
        runs.forEach((instance, times) -> most.merge(owner(instance), times, Math::max));
        return most;
    }

    /** What lies within a subgraph is named after the instance of that subgraph and an underscore. */
    private String owner(String instance) {
        if (!vertices.contains(instance)) {
            for (int cut = instance.lastIndexOf('_'); cut > 0; cut = instance.lastIndexOf('_', cut - 1)) {
                if (subgraphs.contains(instance.substring(0, cut))) {
                    return instance.substring(0, cut);
                }
            }
        }
        return instance;
    }
}
