/**
 * Runs the IR without a GPU, for a block of pixels at a time.
 *
 * <p>A <em>column</em> is an {@code int[]} with the bits of one component for each pixel of the block, or with a single
 * entry where all pixels agree. A value is an {@code int[][]}: a column for each of its components, laid out flat.
 * Neither changes once it is made, so swizzles, copies and updates of aggregates only pass columns on, and what is the
 * same for all pixels, such as most loop counters, is computed once.
 *
 * <p>A <em>mask</em> is a column of bools that says which pixels take part. No operation can fail or has an effect, so
 * each runs for all pixels, and masks only decide which blocks run and whose results are kept.
 *
 * <p>All arithmetic is that of the kernels in {@link dev.texloom.optimizer.builtin.Op}.
 */
package dev.texloom.optimizer.eval;
