package dev.texloom.compiler.name;

import dev.texloom.optimizer.builtin.Op;
import java.util.List;
import java.util.Set;

/** The names that a GLSL shader cannot declare, in any version that we emit or a driver may read it as. */
public final class GlslWords {
    private static final Set<String> WORDS = words("""
            active asm atomic_uint attribute bool break buffer case cast centroid class coherent common const continue \
            default demote discard do double else enum extern external false filter fixed flat float for goto half highp if \
            in inline inout input int interface invariant layout long lowp main mediump namespace noinline noperspective out \
            output packed partition patch precise precision public readonly resource restrict return row_major sample \
            sampler shared short sizeof smooth static struct subroutine superp switch template this true typedef uint \
            uniform union unsigned using varying void volatile while writeonly defined barrier imageStore memoryBarrierShared \
            texture textureLod textureSize texelFetch modf frexp noise1 noise2 noise3 noise4""");

    private static final List<String> TYPE_STEMS = List.of("vec", "mat", "sampler", "image", "texture", "subpassInput");
    private static final List<String> TYPE_SHAPES = List.of("1D", "2D", "3D", "Cube", "Buffer", "Shadow", "External");

    private GlslWords() {}

    /** Whether a name is a keyword, a type, a built-in function or in a form that GLSL keeps for itself. */
    public static boolean isReserved(String name) {
        return WORDS.contains(name)
                || name.startsWith("gl_")
                || name.startsWith("GL_")
                || name.contains("__")
                || !Op.named(name).isEmpty()
                || isType(name, 0)
                || (!name.isEmpty() && "biudfh".indexOf(name.charAt(0)) >= 0 && isType(name, 1));
    }

    private static boolean isType(String name, int start) {
        for (String stem : TYPE_STEMS) {
            if (name.startsWith(stem, start)) {
                String shape = name.substring(start + stem.length());
                return shape.matches("[234](x[234])?") || TYPE_SHAPES.stream().anyMatch(shape::startsWith);
            }
        }
        return false;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
