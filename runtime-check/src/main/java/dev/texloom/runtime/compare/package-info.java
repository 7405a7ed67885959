/** Holds pictures against each other, a strip at a time. */
package dev.texloom.runtime.compare;
