/**
 * Prints a program as shader text that people can read.
 *
 * <p>{@link dev.texloom.compiler.emit.VariableLayout} decides which values become variables, and
 * {@link dev.texloom.compiler.emit.BodyPrinter} turns SSA back into statements. Both serve any language with C's control flow. A
 * {@link dev.texloom.compiler.emit.Syntax} spells types and expressions, and an emitter puts a shader's interface around
 * the functions. Before that, {@link dev.texloom.compiler.emit.Remainders} and
 * {@link dev.texloom.compiler.emit.LoopEnclosure} make up for what drivers do differently or badly.
 */
package dev.texloom.compiler.emit;
