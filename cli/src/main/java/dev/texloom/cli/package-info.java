/**
 * Arguments enter; calls of the libraries, printed text and an exit status leave. Each command is a class whose fields
 * picocli fills, listed in {@link dev.texloom.cli.Commands}, and prints only through a {@link dev.texloom.cli.Terminal}.
 */
package dev.texloom.cli;
