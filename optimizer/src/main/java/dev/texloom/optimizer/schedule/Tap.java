package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.ir.Call;
import java.util.List;

/**
 * A sample whose place is known relative to the coordinate: an offset, plus whole pixels that may vary within a box, as
 * they do in a loop that is too long to unroll.
 *
 * @param strides the varying pixels
 * @param rounds how often the sample runs in one run of its function, if it runs at all
 * @param conditional whether it may not run
 */
record Tap(Call call, Offset offset, List<Stride> strides, Box reach, double rounds, boolean conditional) {
    /** A whole number of pixels along an axis: a factor times the atom of a term. */
    record Stride(int axis, Sum.Term term, int factor) {}

    boolean isFixed() {
        return strides.isEmpty();
    }
}
