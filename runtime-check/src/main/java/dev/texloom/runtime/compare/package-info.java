/** Holds pictures against each other, a strip at a time, and finds where in a graph and in the optimizer they part. */
package dev.texloom.runtime.compare;
