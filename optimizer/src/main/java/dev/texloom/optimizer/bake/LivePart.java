package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What is left of one instance after baking.
 *
 * @param cost its arithmetic for a pixel, in additions
 * @param globals what reaches it, or the places where it is sampled, and so keeps it live
 * @param derivative whether a derivative between the screen's pixels does so too
 * @param onlyItsPlace whether it is static itself, and is sampled where no texel lies
 */
public record LivePart(String instance, double cost, List<Global> globals, boolean derivative, boolean onlyItsPlace) {
    /** The parts of a live program, the costliest first. A part with no cause is cheaper to compute than to read. */
    static List<LivePart> of(Program live, BindingTimes times, Work.Estimator work, Predicate<Global> isChannel) {
        Survey survey = new Survey(times, work);
        survey.callers.put(live.entry(), new Share(1, BindingTimes.Causes.NONE, BindingTimes.Causes.NONE));
        for (Function function : live.callersFirst()) {
            Share caller = survey.callers.get(function);
            if (caller != null) {
                survey.add(function.body(), caller.amount(), caller.place());
            }
        }
        return survey.instances.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> entry.getValue().part(entry.getKey(), isChannel))
                .sorted(Comparator.comparingDouble(LivePart::cost).reversed())
                .toList();
    }

    /** An amount of runs or of arithmetic, with the causes of the code itself and those of its coordinate. */
    private record Share(double amount, BindingTimes.Causes own, BindingTimes.Causes place) {
        Share plus(Share other) {
            return new Share(amount + other.amount, own.and(other.own), place.and(other.place));
        }

        LivePart part(String instance, Predicate<Global> isChannel) {
            BindingTimes.Causes all = own.and(place);
            boolean onlyPlace = !own.derivative() && own.globals().stream().allMatch(isChannel) && !place.isStatic();
            List<Global> globals =
                    all.globals().stream().filter(isChannel.negate()).toList();
            return new LivePart(instance, amount, globals, all.derivative(), onlyPlace);
        }
    }

    private static final class Survey {
        final Map<Function, Share> callers = new HashMap<>();
        final Map<String, Share> instances = new LinkedHashMap<>();
        final BindingTimes times;
        final Work.Estimator work;

        Survey(BindingTimes times, Work.Estimator work) {
            this.times = times;
            this.work = work;
        }

        void add(Block block, double runs, BindingTimes.Causes place) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Call call && call.isSample()) {
                    Share share = new Share(runs, BindingTimes.Causes.NONE, place.and(times.of(call.operand(0))));
                    callers.merge(call.callee(), share, Share::plus);
                } else if (instruction.blocks().isEmpty()) {
                    Share share = new Share(runs * work.of(instruction).cost(), times.of(instruction), place);
                    instances.merge(instruction.origin().instance(), share, Share::plus);
                } else {
                    // Within a loop, what it carries hides the causes of the first values.
                    for (IrValue operand : instruction.operands()) {
                        instances.merge(
                                instruction.origin().instance(), new Share(0, times.of(operand), place), Share::plus);
                    }
                    instruction.blocks().forEach(inner -> add(inner, runs * Work.tripCount(instruction), place));
                }
            }
        }
    }
}
