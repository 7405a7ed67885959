/**
 * Links a checked graph into a program of the IR. Subgraphs are written out, and each instance and each expression that
 * varies becomes an image function, if it reaches an output. Emitted as it is, the program is the unoptimized shader.
 * Nothing here recurses along the graph.
 */
package dev.texloom.compiler.link;
