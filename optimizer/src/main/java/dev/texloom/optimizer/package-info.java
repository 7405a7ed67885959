/** The order of the passes. A linked program enters, and one that draws the same picture with less work leaves. */
package dev.texloom.optimizer;
