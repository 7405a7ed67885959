/**
 * Rewrites from IR to IR that take out what a language lacks, so that its emitter only has to spell.
 *
 * <p>{@link dev.texloom.engines.lower.Profile} says what each language has. All of these run after the optimizer.
 *
 * <p>Unity compiles with FXC at every change, so the HLSL targets keep their loops rolled. They also work round
 * faults of FXC's folding, which is why their text may have a {@code * 2.0 * 0.5} or an {@code opaque_zero}, and has no
 * {@code frac}.
 */
package dev.texloom.engines.lower;
