/**
 * Hands the library's files to the compiler. The nodes themselves are resources under {@code nodes/}, one folder for
 * each group, in the same two languages that users write; the compiler knows nothing of any of them.
 */
package dev.texloom.stdlib;
