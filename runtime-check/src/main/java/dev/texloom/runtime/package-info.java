/**
 * Draws graphs and compares their pictures.
 *
 * <p>Like {@link dev.texloom.api}, nothing here prints or exits, and no argument or result is ever null.
 */
package dev.texloom.runtime;
