/**
 * Loads and checks graphs. A file enters through a {@link dev.texloom.compiler.graph.Loader}; what leaves is a {@link
 * dev.texloom.compiler.graph.CheckedGraph}: vertices in an order in which each follows those that it reads, with every
 * name resolved, every argument known to fit, and the place in the text of each. Subgraphs are checked once and not
 * expanded. Nothing here recurses along the graph.
 */
package dev.texloom.compiler.graph;
