/**
 * The syntax trees of nodes and graphs. A tree exists only for text without syntax errors, so it has no error nodes.
 * No name in it is resolved: {@code vec3} and {@code float} are identifiers like any other.
 *
 * <p>A sum of 5,000 terms, or as many {@code else if}s, is a tree 5,000 deep. The parsers refuse one deeper than
 * {@code Limit.CHAIN_LENGTH}, so plain recursion is safe on a thread with {@code Limit.STACK_BYTES} of stack, which is
 * where the API runs the compiler. The records' own {@code equals} and {@code hashCode} walk the whole subtree: to key
 * a map by tree nodes, use an {@code IdentityHashMap}.
 */
package dev.texloom.grammar.tree;
