package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.ir.Workgroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where everything that one function taps is computed.
 *
 * @param stages the root first, and each before those that it reads
 * @param workgroup the shape that the tiles are laid out for, if there may be any
 * @param cost estimated arithmetic for each pixel
 * @param inlinedRuns runs, for each pixel, of the instances that will no longer be calls
 * @param size instructions that writing it out will copy
 * @param cramped whether a tile was given up for lack of shared memory
 */
record Plan(
        List<Stage> stages,
        @Nullable Workgroup workgroup,
        double cost,
        double inlinedRuns,
        long size,
        boolean cramped) {
    boolean hasTiles() {
        return stages.stream().anyMatch(stage -> stage.store instanceof Stage.Shared);
    }
}
