/**
 * Links a checked graph into a program of the IR. Subgraphs are written out, and each instance that reaches an output
 * becomes an image function, as may each expression that varies. Emitted as it is, the program is the unoptimized
 * shader. Nothing here recurses along the graph.
 */
package dev.texloom.compiler.link;
