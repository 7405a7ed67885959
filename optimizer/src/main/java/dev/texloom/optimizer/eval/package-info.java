/** Runs the IR without a GPU. */
package dev.texloom.optimizer.eval;
