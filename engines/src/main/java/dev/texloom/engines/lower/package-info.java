/**
 * Rewrites from IR to IR that take out what a language lacks, so that its emitter only has to spell.
 *
 * <p>{@link dev.texloom.engines.lower.Profile} says what each language has. All of these run after the optimizer.
 */
package dev.texloom.engines.lower;
