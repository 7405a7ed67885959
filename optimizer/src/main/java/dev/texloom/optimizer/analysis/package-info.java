/** Facts about functions and programs. Nothing here changes the IR. */
package dev.texloom.optimizer.analysis;
