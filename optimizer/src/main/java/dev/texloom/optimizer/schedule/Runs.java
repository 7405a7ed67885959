package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.analysis.Counter;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.pass.Rebuild;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How often each instance runs for one pixel of a fragment shader at -O2, by the plans that the scheduler would make. */
public final class Runs {
    private final Rebuild rebuild = new Rebuild(true);
    private final Images images = new Images(rebuild, Image.Reading.ALGEBRAIC);
    private final Offset.Adder adder = new Offset.Adder();
    private final Map<Function, Double> calls = new HashMap<>();
    private final Map<String, Double> runs = new HashMap<>();

    private Runs() {}

    /** Counts, by the instances' names, in a program that is about to be scheduled. */
    public static Map<String, Double> of(Program program) {
        Runs count = new Runs();
        count.calls.put(program.entry(), 1.0);
        List<Function> calleesFirst = program.functions();
        for (int i = calleesFirst.size() - 1; i >= 0; i--) {
            Function function = calleesFirst.get(i);
            double times = count.calls.getOrDefault(function, 0.0);
            if (times > 0 && function.kind() == Function.Kind.IMAGE) {
                Plan plan = Planner.plan(function, count.images, count.rebuild.work(), count.adder, null, 0);
                plan.stages().forEach(stage -> count.add(stage, times * stage.runs));
            } else if (times > 0) {
                count.addCalls(function.body(), Set.of(), times);
            }
        }
        return Map.copyOf(count.runs);
    }

    private void add(Stage stage, double times) {
        Set<Member> seen = new HashSet<>();
        Deque<Member> pending = new ArrayDeque<>(List.of(stage.head));
        while (!pending.isEmpty()) {
            Member member = pending.pop();
            runs.merge(member.function.header().instance(), times, Double::sum);
            addCalls(member.image.code().body(), member.sources.keySet(), times);
            for (Member.Source source : member.sources.values()) {
                if (source instanceof Member.Computed computed && seen.add(computed.member())) {
                    pending.push(computed.member());
                }
            }
        }
    }

    private void addCalls(Block block, Set<Call> planned, double times) {
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Call call && !planned.contains(call)) {
                calls.merge(call.callee(), times, Double::sum);
            }
            double rounds = 1;
            if (instruction instanceof Loop loop) {
                Counter counter = Counter.of(loop);
                rounds = counter == null ? Work.GUESSED_ROUNDS : (double) counter.rounds();
            }
            for (Block inner : instruction.blocks()) {
                addCalls(inner, planned, times * rounds);
            }
        }
    }
}
