/**
 * What the checker makes of a node: its interface, and a tree in which every name is resolved and every expression has
 * a type. Lowering and the lint rules read it.
 *
 * <p>A tree is handed out only for a file without errors. Implicit conversions are written out, so operands and
 * arguments fit exactly. Trees are as deep as the syntax that they came from: to key a map by one, use an
 * {@code IdentityHashMap}.
 */
package dev.texloom.compiler.typed;
