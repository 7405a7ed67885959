/**
 * Starts and stops the preview of one file. The server compiles and the page draws: {@code live} follows the files,
 * {@code edit} turns the values of controls into text, {@code diagram} lays the graph out, and {@code http} hands all
 * that to the page, whose own sources are the resources under {@code page}.
 */
package dev.texloom.preview;
