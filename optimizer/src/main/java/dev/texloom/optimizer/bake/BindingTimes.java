package dev.texloom.optimizer.bake;

import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Raster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Binding-time analysis. A value is static if it follows from its function's parameters, the resolution and constants,
 * and live otherwise. A call, a branch or a loop is static only as a whole. It works on demand, so it can be asked about
 * a function that is still being built.
 */
final class BindingTimes {
    /**
     * Why a value is live.
     *
     * @param globals the parameters, inputs, time and surface data that reach it
     * @param derivative whether it takes differences between the pixels on the screen
     * @param confined whether it has a meaning only within a loop or a branch around it
     */
    record Causes(Set<Global> globals, boolean derivative, boolean confined) {
        static final Causes NONE = new Causes(Set.of(), false, false);
        private static final Causes DERIVATIVE = new Causes(Set.of(), true, false);
        private static final Causes CONFINED = new Causes(Set.of(), false, true);

        boolean isStatic() {
            return globals.isEmpty() && !derivative && !confined;
        }

        Causes and(Causes other) {
            if (covers(other) || other.covers(this)) {
                return covers(other) ? this : other;
            }
            Set<Global> both = new LinkedHashSet<>(globals);
            both.addAll(other.globals);
            return new Causes(
                    Collections.unmodifiableSet(both), derivative || other.derivative, confined || other.confined);
        }

        private boolean covers(Causes other) {
            return (derivative || !other.derivative)
                    && (confined || !other.confined)
                    && globals.containsAll(other.globals);
        }
    }

    private final Work.Estimator work;
    private final Map<Instruction, Causes> ofInstructions = new HashMap<>();
    private final Map<Function, Causes> ofFunctions = new HashMap<>();

    /** By a raster's sampler. A raster is as live as the images and the shape that it is drawn from. */
    private final Map<Global, Causes> ofRasters = new HashMap<>();

    BindingTimes(Work.Estimator work, List<Raster> rasters) {
        this.work = work;
        // What an iteration's steps read of it is no cause of its own, and a derivative there is one between texels.
        Set<Global> known = new HashSet<>(Set.of(Global.RESOLUTION));
        rasters.forEach(raster -> raster.iteration().ifPresent(loop -> known.addAll(loop.variables())));
        for (Raster raster : rasters) {
            ofRasters.put(
                    raster.sampler(),
                    Stream.concat(raster.images().stream(), Stream.of(raster.shape()))
                            .flatMap(function -> Program.globalsRead(function, callee -> true).stream())
                            .filter(global -> !known.contains(global))
                            .map(this::of)
                            .reduce(Causes.NONE, Causes::and));
        }
    }

    /** The samplers of the rasters that an instruction reads, itself or through calls. */
    Set<Global> rastersRead(Instruction instruction) {
        Set<Global> read = new LinkedHashSet<>();
        if (ofRasters.isEmpty()) {
            return read;
        }
        instruction.operands().stream().filter(ofRasters::containsKey).forEach(sampler -> read.add((Global) sampler));
        instruction.blocks().forEach(block -> block.instructions().forEach(inner -> read.addAll(rastersRead(inner))));
        if (instruction instanceof Call call) {
            Program.globalsRead(call.callee(), callee -> true).stream()
                    .filter(ofRasters::containsKey)
                    .forEach(read::add);
        }
        return read;
    }

    boolean isStatic(IrValue value) {
        return of(value).isStatic();
    }

    Causes of(IrValue value) {
        if (value instanceof Global global) {
            return global.equals(Global.RESOLUTION)
                    ? Causes.NONE
                    : ofRasters.getOrDefault(global, new Causes(Set.of(global), false, false));
        } else if (value instanceof Local local && local.definition() == null) {
            return local.block().isLoopBody() ? Causes.CONFINED : Causes.NONE;
        }
        Instruction definition = value.definition();
        return definition == null ? Causes.NONE : of(definition);
    }

    Causes of(Instruction instruction) {
        Causes causes = ofInstructions.get(instruction);
        if (causes == null) {
            causes = of(instruction, UnaryOperator.identity());
            // An exit belongs to its loop, and a loop that may not end must stay behind its guard.
            boolean confined = instruction.results().isEmpty()
                    || (instruction.result().block().depth() > 0
                            && !work.of(instruction).bounded());
            causes = confined ? causes.and(Causes.CONFINED) : causes;
            ofInstructions.put(instruction, causes);
        }
        return causes;
    }

    /** The causes of a copy of an instruction, given what each value from outside it has become. */
    Causes of(Instruction instruction, UnaryOperator<IrValue> outer) {
        Causes causes = own(instruction);
        for (IrValue operand : instruction.operands()) {
            causes = causes.and(of(outer.apply(operand)));
        }
        for (Block block : instruction.blocks()) {
            causes = causes.and(of(block, outer));
        }
        return causes;
    }

    /** What a function reads besides its arguments. */
    Causes of(Function function) {
        for (Function next : Function.calleesFirst(List.of(function), callee -> !ofFunctions.containsKey(callee))) {
            if (!ofFunctions.containsKey(next)) {
                ofFunctions.put(next, of(next.body(), UnaryOperator.identity()));
            }
        }
        return ofFunctions.getOrDefault(function, Causes.NONE);
    }

    private Causes of(Block block, UnaryOperator<IrValue> outer) {
        List<Instruction> within = new ArrayList<>();
        block.walk(within::add);
        List<IrValue> read = new ArrayList<>(block.yields());
        Causes causes = Causes.NONE;
        for (Instruction instruction : within) {
            causes = causes.and(own(instruction));
            read.addAll(instruction.operands());
            instruction.blocks().forEach(inner -> read.addAll(inner.yields()));
        }
        for (IrValue value : read) {
            if (!(value instanceof Local local && block.encloses(local.block()))) {
                causes = causes.and(of(outer.apply(value)));
            }
        }
        return causes;
    }

    private Causes own(Instruction instruction) {
        if (instruction instanceof Call call) {
            Causes known = ofFunctions.get(call.callee());
            return known != null ? known : of(call.callee());
        }
        return instruction instanceof Operation operation && operation.op().isDerivative()
                ? Causes.DERIVATIVE
                : Causes.NONE;
    }
}
