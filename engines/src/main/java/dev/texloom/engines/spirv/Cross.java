package dev.texloom.engines.spirv;

import java.nio.ByteBuffer;
import java.util.Map;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.spvc.Spvc;

/** Turns SPIR-V into another language with SPIRV-Cross. */
final class Cross {
    private static final int SHADER_MODEL_5 = 50;
    private static final int METAL_2 = 20000;

    private Cross() {}

    static String toHlsl(byte[] spirv) {
        return to(Spvc.SPVC_BACKEND_HLSL, spirv, Map.of(Spvc.SPVC_COMPILER_OPTION_HLSL_SHADER_MODEL, SHADER_MODEL_5));
    }

    /** Bindings are kept, or else a texture's index would depend on which others are read. */
    static String toMsl(byte[] spirv) {
        return to(
                Spvc.SPVC_BACKEND_MSL,
                spirv,
                Map.of(
                        Spvc.SPVC_COMPILER_OPTION_MSL_VERSION,
                        METAL_2,
                        Spvc.SPVC_COMPILER_OPTION_MSL_ENABLE_DECORATION_BINDING,
                        1));
    }

    private static String to(int backend, byte[] spirv, Map<Integer, Integer> settings) {
        ByteBuffer words = MemoryUtil.memAlloc(spirv.length).put(spirv).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.callocPointer(1);
            if (Spvc.spvc_context_create(out) != Spvc.SPVC_SUCCESS) {
                throw new OutOfMemoryError("SPIRV-Cross has no room for a context");
            }
            long context = out.get(0);
            try {
                check(
                        context,
                        Spvc.spvc_context_parse_spirv(context, words.asIntBuffer(), spirv.length / Integer.BYTES, out));
                check(
                        context,
                        Spvc.spvc_context_create_compiler(
                                context, backend, out.get(0), Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, out));
                return compile(context, out.get(0), settings, out);
            } finally {
                Spvc.spvc_context_destroy(context);
            }
        } finally {
            MemoryUtil.memFree(words);
        }
    }

    private static String compile(long context, long compiler, Map<Integer, Integer> settings, PointerBuffer out) {
        check(context, Spvc.spvc_compiler_create_compiler_options(compiler, out));
        long options = out.get(0);
        settings.forEach(
                (option, value) -> check(context, Spvc.spvc_compiler_options_set_uint(options, option, value)));
        check(context, Spvc.spvc_compiler_install_compiler_options(compiler, options));
        check(context, Spvc.spvc_compiler_compile(compiler, out));
        return MemoryUtil.memUTF8(out.get(0));
    }

    private static void check(long context, int result) {
        if (result != Spvc.SPVC_SUCCESS) {
            throw new IllegalStateException("SPIRV-Cross: " + Spvc.spvc_context_get_last_error_string(context));
        }
    }
}
