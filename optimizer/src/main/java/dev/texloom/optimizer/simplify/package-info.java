/**
 * Simplifies instructions as they are built: folds constants, applies the {@link dev.texloom.optimizer.simplify.Rules},
 * gives equal values one name and moves what does not change out of loops.
 */
package dev.texloom.optimizer.simplify;
