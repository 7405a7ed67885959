/**
 * Finds where each instance samples the others. Functions enter, and their footprints leave.
 *
 * <p>A sample's coordinate is written as an affine form. If that is the instance's own coordinate plus an offset that is
 * the same for every pixel, however it was spelt, the sample is a <em>tap</em>. Any other sample is a <em>warp</em>. Two
 * passes here turn warps into taps: one for stencils that wrap or clamp at the picture's edges, and one for those whose
 * size is a parameter.
 *
 * <p>Short loops are unrolled to find their offsets. In a longer loop a tap is a box of whole pixels, from the ranges
 * of its induction variables. At {@code -O1} only the coordinate itself is a tap.
 */
package dev.texloom.optimizer.stencil;
