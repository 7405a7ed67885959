/**
 * The one table of operators and built-in functions, {@link dev.texloom.optimizer.builtin.Op}: their overloads,
 * spellings, costs and arithmetic. Floats are 32 bits wide, integers wrap, and every machine gets the same bits.
 */
package dev.texloom.optimizer.builtin;
