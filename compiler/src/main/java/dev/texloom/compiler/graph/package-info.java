/**
 * Nodes and graphs without errors, as all later stages read them. A {@link dev.texloom.compiler.graph.CheckedGraph} has
 * its vertices in an order in which each follows those that it reads, with every name resolved, every argument known to
 * fit, and the place in the text of each. A subgraph is referred to and not expanded.
 */
package dev.texloom.compiler.graph;
