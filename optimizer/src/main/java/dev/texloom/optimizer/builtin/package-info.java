/**
 * The one table of operators and built-in functions, {@link dev.texloom.optimizer.builtin.Op}: their overloads,
 * spellings, costs and arithmetic. Floats are 32 bits wide, integers wrap, and every machine gets the same bits.
 *
 * <p>The checker, the folder, differentiation, the CPU device and the emitters all read this table. Folding uses
 * {@code StrictMath}, so every machine emits the same bytes. What GLSL leaves undefined is not folded; it stays for the
 * driver, as it would at {@code -O0}.
 */
package dev.texloom.optimizer.builtin;
