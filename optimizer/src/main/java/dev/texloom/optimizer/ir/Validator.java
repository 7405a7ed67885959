package dev.texloom.optimizer.ir;

import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the invariants of the IR: types fit, values are visible where they are read, and exits stand in loops. */
public final class Validator {
    private final Function function;
    private final @Nullable Local[] visible;

    private Validator(Function function) {
        this.function = function;
        this.visible = new Local[function.localCount()];
    }

    /** Throws an {@link IllegalStateException} that shows the first function that is wrong. */
    public static void validate(Program program) {
        for (Function function : program.functions()) {
            Validator validator = new Validator(function);
            validator.require(function.kind() != Function.Kind.STUB, "a stub is left in the program");
            validator.run();
        }
        Validator entry = new Validator(program.entry());
        entry.requireTypes(
                program.entry().resultTypes(),
                Collections.nCopies(program.outputs().size(), Basic.VEC4));
        for (Tile tile : program.tiles()) {
            List<Type> cells =
                    tile.arrays().stream().map(array -> array.type().part(0)).toList();
            new Validator(tile.fill()).requireTypes(tile.fill().resultTypes(), cells);
        }
    }

    public static void validate(Function function) {
        new Validator(function).run();
    }

    private void run() {
        require(function.header().resultNames().size() == function.resultTypes().size(), "each result needs a name");
        if (function.kind() == Function.Kind.IMAGE) {
            requireTypes(IrValue.types(function.parameters()), List.of(Basic.VEC2));
        }
        block(function.body(), function.parameters());
    }

    private void block(Block block, List<Local> parameters) {
        parameters.forEach(local -> visible[local.id()] = local);
        for (Instruction instruction : block.instructions()) {
            instruction.operands().forEach(this::requireVisible);
            require(!(instruction instanceof Exit) || block.isLoopBody(), "an exit stands outside a loop's body");
            instruction(instruction);
            instruction.results().forEach(local -> visible[local.id()] = local);
        }
        block.yields().forEach(this::requireVisible);
        parameters.forEach(local -> visible[local.id()] = null);
        block.instructions().forEach(instruction -> instruction.results().forEach(local -> visible[local.id()] = null));
    }

    private void instruction(Instruction instruction) {
        List<Type> operands = IrValue.types(instruction.operands());
        List<Type> results = IrValue.types(instruction.results());
        if (instruction instanceof Operation operation) {
            require(fits(operation, operands, results.get(0)), operation.result(), "has operands that do not fit");
        } else if (instruction instanceof Gather gather) {
            for (int i = 0; i < operands.size(); i++) {
                require(gather.lane(i) < Basic.lanes(operands.get(i)), gather.result(), "reads a missing lane");
                requireTypes(
                        List.of(operands.get(i).part(0)), List.of(results.get(0).part(0)));
            }
        } else if (instruction instanceof Call call) {
            requireTypes(operands, IrValue.types(call.callee().parameters()));
        } else if (instruction instanceof If branch) {
            requireTypes(operands, List.of(Basic.BOOL));
            for (Block arm : branch.blocks()) {
                block(arm, List.of());
                requireTypes(IrValue.types(arm.yields()), results);
            }
        } else if (instruction instanceof Loop loop) {
            block(loop.body(), loop.carried());
            requireTypes(IrValue.types(loop.body().yields()), operands);
            for (Exit exit : loop.exits()) {
                requireTypes(List.of(exit.condition().type()), List.of(Basic.BOOL));
                requireTypes(IrValue.types(exit.values()), results);
            }
        }
    }

    private static boolean fits(Operation operation, List<Type> operands, Type result) {
        return switch (operation.op()) {
            case UNDEFINED -> operands.isEmpty();
            case COPY -> operands.equals(List.of(result));
            case TEXTURE -> operands.equals(List.of(Type.Sampler.SAMPLER_2D, Basic.VEC2));
            case FETCH -> operands.equals(List.of(Type.Sampler.SAMPLER_2D, Basic.IVEC2));
            case TEXTURE_SIZE -> operands.equals(List.of(Type.Sampler.SAMPLER_2D));
            case CONSTRUCT ->
                operands.equals(IntStream.range(0, result.parts())
                        .mapToObj(result::part)
                        .toList());
            case EXTRACT -> indexes(operation, result);
            case INSERT -> result.equals(operands.get(0)) && indexes(operation, operands.get(2));
            default ->
                operation.op().resultType(operands).filter(result::equals).isPresent();
        };
    }

    private static boolean indexes(Operation operation, Type part) {
        Type whole = operation.operand(0).type();
        IrValue index = operation.operand(1);
        int known = Builder.knownIndex(whole, index);
        return (index.type() == Basic.INT || index.type() == Basic.UINT)
                && (known >= 0 || !(whole instanceof Type.Struct))
                && whole.part(Math.max(known, 0)).equals(part);
    }

    private void requireVisible(IrValue value) {
        if (value instanceof Local local) {
            require(
                    local.id() < visible.length && visible[local.id()] == local,
                    local,
                    "is read where it is not visible");
        }
    }

    private void requireTypes(List<? extends Type> actual, List<? extends Type> expected) {
        if (!actual.equals(expected)) {
            require(false, actual + " stands where " + expected + " is needed");
        }
    }

    private void require(boolean holds, Local subject, String complaint) {
        if (!holds) {
            require(false, subject + " " + complaint);
        }
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalStateException("invalid IR: " + complaint + "\n" + TextForm.of(function));
        }
    }
}
