package dev.texloom.grammar.diagnostic;

import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.source.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The stated limits on input. Each lies far above real use, and input past one is refused by name.
 *
 * <p>A few count more than their names say. Nesting also counts macro calls within the arguments of others,
 * {@code #if}s, and branches and loops without braces. Macro expansion also counts the tokens of definitions and
 * arguments. A file counts toward the included text each time that it is read, unless it says {@code #pragma once}.
 */
public enum Limit {
    FILE_SIZE(SourceFile.MAX_BYTES, "file size", "bytes in a file"),
    NESTING(256, "nesting", "levels of brackets, blocks or conditionals"),
    CHAIN_LENGTH(20_000, "chain length", "operators or `else if`s in one chain"),
    TOKENS(1_000_000, "token", "tokens in a node and its includes, or in a graph"),
    MACRO_EXPANSION(1_000_000, "macro expansion", "tokens produced by macros in a node"),
    INCLUDE_DEPTH(200, "include depth", "files that include one another"),
    INCLUDE_COUNT(100_000, "include count", "`#include`s followed in a node"),
    INCLUDED_TEXT(32 << 20, "included text", "characters read through `#include`s in a node"),
    GLOBAL_USES(200_000, "global use", "globals used by functions or their callees, over all functions"),
    ARRAY_SIZE(65_536, "array size", "scalars in one array or struct"),
    SUBGRAPH_DEPTH(64, "subgraph depth", "graphs that call one another"),
    INSTANCES(200_000, "instance", "instances in a graph and its subgraphs"),
    GRADIENT_DEPTH(4, "gradient depth", "gradients within one another"),
    ITERATIONS(4_096, "iteration", "steps of one `iterate`"),
    RENDER_PASSES(16_384, "render pass", "passes in a plan"),
    RASTER_MEMORY(3_072, "raster memory", "megabytes in a plan's buffers"),
    PICTURE_SIZE(16_384, "picture size", "pixels along a side");

    /**
     * A stack on which any stage may recurse over a syntax tree that {@link #NESTING} and {@link #CHAIN_LENGTH} let
     * through, at 10 KB a level. It is only reserved: memory is taken as it is touched.
     */
    public static final long STACK_BYTES = 256L << 20;

    /** The code of every refusal. */
    public enum LimitCode implements Code {
        LIMIT_EXCEEDED
    }

    private final int value;
    private final String title;
    private final String unit;

    Limit(int value, String title, String unit) {
        this.value = value;
        this.title = title;
        this.unit = unit;
    }

    /** The most that is allowed. */
    public int value() {
        return value;
    }

    /** The error for going past this limit at {@code span}. */
    public SourceDiagnostic exceeded(@Nullable Span span) {
        String message = String.format(Locale.ROOT, "past the %s limit of %,d %s", title, value, unit);
        return SourceDiagnostic.error(LimitCode.LIMIT_EXCEEDED, span, message);
    }
}
