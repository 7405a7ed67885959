package dev.texloom.optimizer.stencil;

import dev.texloom.optimizer.analysis.Ranges;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows what changes in an image's code when its coordinate moves by a whole picture. */
final class Periodicity {
    private final AffineAnalysis affine;
    private final Set<Function> periodic;
    private final Set<IrValue> moving = new HashSet<>();

    /** Whether what moves reaches a result, or goes where it is not followed: into a branch's result, a loop or a call. */
    private boolean escapes;

    /** {@code periodic} has those of the images that it samples which are known to repeat. */
    Periodicity(Function image, Set<Function> periodic) {
        Local coordinate = image.parameters().get(0);
        this.affine = new AffineAnalysis(coordinate, new Ranges());
        this.periodic = periodic;
        moving.add(coordinate);
        follow(image.body());
    }

    /** Whether the image is the same at {@code p} and at {@code fract(p)}. */
    boolean repeats() {
        return !escapes;
    }

    /** Whether a {@code vec2} is the coordinate plus something that does not move with it. */
    boolean isShifted(IrValue place) {
        for (int axis = 0; axis < 2; axis++) {
            for (AffineForm.Monomial term : affine.offset(place, axis).terms().keySet()) {
                Lane atom = term.atom();
                if (atom != null && moving.contains(atom.source())) {
                    return false;
                }
            }
        }
        return true;
    }

    private void follow(Block block) {
        for (Instruction instruction : block.instructions()) {
            if (moves(instruction.operands()) && !absorbs(instruction)) {
                moving.addAll(instruction.results());
                escapes |= !(instruction instanceof Operation || instruction instanceof Gather);
            }
            instruction.blocks().forEach(this::follow);
        }
        escapes |= moves(block.yields());
    }

    private boolean absorbs(Instruction instruction) {
        boolean repeating = instruction instanceof Call call
                ? periodic.contains(call.callee())
                : instruction instanceof Operation operation
                        && operation.op() == Op.FRACT
                        && operation.result().type() == Basic.VEC2;
        return repeating && isShifted(instruction.operand(0));
    }

    private boolean moves(List<IrValue> values) {
        return !Collections.disjoint(moving, values);
    }
}
