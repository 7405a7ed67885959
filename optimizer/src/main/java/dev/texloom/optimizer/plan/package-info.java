/**
 * Makes a plan of render passes for one picture size. A linked program enters, and a
 * {@link dev.texloom.optimizer.plan.RenderPlan} leaves.
 *
 * <p>The outputs and each raster are images. {@code ImageCompiler} schedules each by itself, into passes that fill its
 * buffers and a last one that draws it. {@code Planner} puts these in order and writes iterations out, with a buffer
 * for every value. {@code Dependencies} then finds what reaches each pass, and {@code Allocation} lets buffers share
 * textures, as a register allocator lets values share registers.
 *
 * <p>A buffer that the scheduler chooses is exact. It has a margin as wide as its readers reach, and only the channels
 * that they read. Where a parameter sets a stencil's size, its range sets the margin.
 */
package dev.texloom.optimizer.plan;
