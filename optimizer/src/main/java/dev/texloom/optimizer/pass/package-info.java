/**
 * Passes over whole programs that need not know about pixels. Each rebuilds every function, callees first, through a
 * {@link dev.texloom.optimizer.simplify.Simplifier}; on the way equal functions merge and results are compacted.
 */
package dev.texloom.optimizer.pass;
