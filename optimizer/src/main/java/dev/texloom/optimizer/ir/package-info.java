/**
 * The intermediate representation: typed SSA with structured control flow.
 *
 * <p>Nothing in it has a side effect, so only data orders evaluation: an instruction may run anywhere after its
 * operands, or not at all if nothing reads it. Each region has one way out. An {@link dev.texloom.optimizer.ir.If}
 * yields values from one of two blocks. A {@link dev.texloom.optimizer.ir.Loop} carries values round its body until an
 * {@link dev.texloom.optimizer.ir.Exit} at the body's top level ends it. A value is visible after its definition, in
 * its block and in the blocks within.
 *
 * <p>A {@link dev.texloom.optimizer.ir.Builder} makes functions, which never change afterwards. A pass copies a function
 * into a new builder with a {@link dev.texloom.optimizer.ir.Rewriter}.
 */
package dev.texloom.optimizer.ir;
