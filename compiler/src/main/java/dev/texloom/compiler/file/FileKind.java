package dev.texloom.compiler.file;

import java.util.Locale;

/** What a file's name says that it holds. */
public enum FileKind {
    GRAPH,
    NODE,
    OTHER;

    public static FileKind of(String fileName) {
        return switch (fileName.substring(Math.max(0, fileName.lastIndexOf('.')))
                .toLowerCase(Locale.ROOT)) {
            case ".tgraph" -> GRAPH;
            case ".glsl", ".frag", ".fs" -> NODE;
            default -> OTHER;
        };
    }

    /** A file's name without its folders and its ending. */
    public static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
