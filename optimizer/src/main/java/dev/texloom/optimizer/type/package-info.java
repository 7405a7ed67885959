/** The types of values, shared by the checker, the IR and the emitters. */
package dev.texloom.optimizer.type;
