package dev.texloom.grammar.tree;

import dev.texloom.grammar.source.SourceFile;
import java.util.List;

/**
 * A node file after preprocessing.
 *
 * @param version the number after {@code #version}, or 0 if there is none
 * @param includes the files that were included, each once, in the order of their first inclusion
 * @param suppressions those of the file and of its includes
 * @param strayDocumentation the file's own {@code ///} runs that belong to no declaration and not to the file
 */
public record NodeSyntax(
        SourceFile file,
        Documentation documentation,
        int version,
        List<Declaration> declarations,
        List<SourceFile> includes,
        List<Suppression> suppressions,
        List<Documentation> strayDocumentation) {}
