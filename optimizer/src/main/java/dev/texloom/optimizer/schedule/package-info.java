/**
 * Decides where each instance is computed, while a sample of it is still one operation.
 *
 * <p>{@link dev.texloom.optimizer.schedule.Image} finds the samples that lie at a fixed offset from the coordinate, its
 * taps. {@link dev.texloom.optimizer.schedule.Planner} adds the offsets up from the outputs towards the sources and
 * places each instance: inside the one that reads it, in a table over its distinct offsets, or in a workgroup's tile.
 * {@link dev.texloom.optimizer.schedule.Fusion} writes that plan out. Any other sample stays a call, and its callee is
 * scheduled by itself.
 */
package dev.texloom.optimizer.schedule;
