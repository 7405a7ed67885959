package dev.texloom.optimizer.analysis;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.InstanceCost;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Tile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Estimates of what one run of a function does, with all that it calls. Both arms of a branch count, and a loop without
 * a {@link InductionVariable} is taken to run {@value #GUESSED_TRIP_COUNT} times.
 *
 * @param cost arithmetic, in additions
 * @param samples runs of images
 * @param flatSize instructions once every call is inlined, as drivers do
 * @param bounded whether every loop has a counter, so that the function ends whatever its arguments are
 * @param chaotic whether it magnifies the last bits of a sine, as hashes do, so that it matters who computes it
 * @param perPixel whether it reads derivatives or surface data, so that it depends on the pixel being drawn
 */
public record Work(double cost, double samples, double flatSize, boolean bounded, boolean chaotic, boolean perPixel) {
    private static final int GUESSED_TRIP_COUNT = 8;
    public static final Work NONE = new Work(0, 0, 0, true, false, false);

    /** How often an instruction is taken to run the blocks within it. */
    public static double tripCount(Instruction instruction) {
        return instruction instanceof Loop loop ? tripCount(InductionVariable.of(loop)) : 1;
    }

    /** The same for a loop whose counter, or lack of one, is known already. */
    public static double tripCount(@Nullable InductionVariable counter) {
        return counter == null ? GUESSED_TRIP_COUNT : Math.max(1, (double) counter.tripCount());
    }

    public Work plus(Work other) {
        return new Work(
                cost + other.cost,
                samples + other.samples,
                flatSize + other.flatSize,
                bounded && other.bounded,
                chaotic || other.chaotic,
                perPixel || other.perPixel);
    }

    /** Remembers the work of the functions that it has seen. */
    public static final class Estimator {
        private final Map<Function, Work> known = new HashMap<>();

        public Work of(Function function) {
            Work work = known.get(function);
            if (work != null) {
                return work;
            }
            for (Function next : Function.calleesFirst(List.of(function), callee -> !known.containsKey(callee))) {
                known.put(next, of(next.body()));
            }
            return of(function);
        }

        /** The work for each pixel, with each tile's share. */
        public Work of(Program program) {
            Work work = of(program.entry());
            for (Tile tile : program.tiles()) {
                double share = (double) tile.width()
                        * tile.height()
                        / program.workgroup().invocations();
                work = work.plus(of(tile.fill()).repeated(share, true));
            }
            double samples = 0;
            for (InstanceCost cost : program.costs()) {
                samples += cost.sample() ? cost.runs() : 0;
            }
            return program.costs().isEmpty() ? work : work.withSamples(Math.max(1, samples));
        }

        public Work of(Block block) {
            Work sum = reading(block.yields());
            for (Instruction instruction : block.instructions()) {
                sum = sum.plus(of(instruction)).plus(reading(instruction.operands()));
            }
            return sum;
        }

        private static Work reading(List<IrValue> values) {
            for (IrValue value : values) {
                if (value instanceof Global global && global.kind() == Global.Kind.SURFACE) {
                    return new Work(0, 0, 0, true, false, true);
                }
            }
            return NONE;
        }

        public Work of(Instruction instruction) {
            if (instruction instanceof Operation operation) {
                Op op = operation.op();
                return new Work(
                        (double) op.cost() * operation.result().type().components(),
                        0,
                        1,
                        true,
                        SineGain.isRaisedBy(operation),
                        op.isDerivative());
            } else if (instruction instanceof Call call) {
                return of(call.callee())
                        .plus(new Work(
                                0, call.isSample() && !call.callee().onlyCombines() ? 1 : 0, 0, true, false, false));
            } else if (instruction instanceof If branch) {
                return of(branch.then()).plus(of(branch.otherwise()));
            } else if (instruction instanceof Loop loop) {
                InductionVariable counter = InductionVariable.of(loop);
                return of(loop.body()).repeated(tripCount(counter), counter != null);
            }
            return NONE;
        }
    }

    private Work withSamples(double count) {
        return new Work(cost, count, flatSize, bounded, chaotic, perPixel);
    }

    /** The work of a loop whose body does this work. */
    public Work repeated(double times, boolean counted) {
        return new Work(cost * times, samples * times, flatSize, bounded && counted, chaotic, perPixel);
    }
}
