/**
 * Decides where each instance is computed. Footprints enter, and a loop nest leaves; no code is written here.
 *
 * <p>A {@link dev.texloom.optimizer.schedule.Schedule} gives each instance a placement. Bounds inference turns it into a
 * {@link dev.texloom.optimizer.schedule.LoopNest}, the cost model prices that, and the
 * {@link dev.texloom.optimizer.schedule.Search} keeps the cheapest. Every schedule draws the same picture.
 *
 * <p>As in Halide, there are three steps. {@code stencil} finds the offsets at which each instance taps the others.
 * This package adds them up from the outputs to the sources, which sizes every store, and prices arithmetic, memory
 * traffic, live registers and code size. {@code fuse} then writes the code, and {@code plan} makes render passes of it.
 *
 * <p>Take a 3×3 blur, which is one stencil across and one upwards, under a Sobel filter:
 *
 * <pre>
 * let relief = fbm(scale: 4);
 * let soft = blur(source: relief, radius: 1);
 * output normal = normal_map(height: soft);
 * </pre>
 *
 * <p>The filter taps the blur at 8 offsets. That makes 15 for the first stencil, and 25 for {@code relief}.
 * {@code compile --explain} gives each instance's placement and its runs for a pixel:
 *
 * <pre>
 * instance      fragment shader   compute shader        plan at 512
 * relief        table, 25         tile of 36×36, 1.27   buffer of 516×516, 1.02
 * soft_across   table, 15         tile of 34×36, 1.20   buffer of 514×516, 1.01
 * soft_color    table, 8          tile of 34×34, 1.13   buffer of 514×514, 1.01
 * normal        inline, 1         inline, 1             inline, 1
 * </pre>
 *
 * <p>The plan's schedule, in the text form that tests force, is
 * {@code soft_color: buffer; soft_across: buffer; relief: buffer}. The third buffer takes the first one's texture.
 *
 * <p>A workgroup is 32×32, or smaller where that fits more tiles into 32 KiB. Past that budget, or the one for an
 * invocation's tables, the result is a call, which is always correct. An instance that reads surface data gets no tile
 * or buffer. One that only a branch reads is inlined inside that branch.
 */
package dev.texloom.optimizer.schedule;
