/**
 * Finds the node library. A module provides {@link dev.texloom.compiler.library.NodeLibrary}; the compiler asks it for
 * a file only when a graph calls that node or a node includes that file, and for nothing if none does.
 */
package dev.texloom.compiler.library;
