package dev.texloom.grammar.diagnostic;

import java.util.Locale;

/**
 * A kind of mistake. Each stage declares an enum that implements this; ids are unique across all of them.
 *
 * <p>Each code has a resource {@code META-INF/texloom/codes/<id>.md} in its enum's module:
 *
 * <pre>
 * One sentence that says what is wrong.
 *
 * Why it matters and what to do, in as many paragraphs as it takes.
 *
 * ## Bad
 *
 * ```glsl
 * out vec4 color;
 * void main() { color = vec4(gian); }
 * ```
 *
 * ## Good
 *
 * ```tgraph
 * use "ramp.glsl";
 * output color = ramp();
 * ```
 *
 * ```glsl ramp.glsl
 * ...
 * ```
 * </pre>
 *
 * A test lints the first block of each example; further blocks are the files beside it, named after the language. The
 * bad example must give the code, and the good one no error and not the code. A line {@code Options: --target compute}
 * under a heading gives that example's flags, and one that begins {@code Command:} a whole command line, in which the
 * first block is {@code example.glsl} or {@code example.tgraph}. In a block, <code>{{300 * text}}</code> stands for the
 * text 300 times over. A code that no input causes has no examples.
 */
public interface Code {
    /** The constant's name, which an enum supplies. */
    String name();

    /** What users see between the brackets of {@code error[unknown-name]}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
