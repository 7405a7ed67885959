package dev.texloom.engines.spirv;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.shaderc.Shaderc;

/** Compiles our own GLSL, so a complaint is a fault of ours. Its optimizer stays off: names survive, and drivers have one. */
final class Glslang {
    /**
     * Lives as long as the process, and serves any number of threads. Releasing the last compiler frees glslang's tables
     * of built-ins, which take longer to rebuild than most shaders take to compile.
     */
    private static final long COMPILER = Shaderc.shaderc_compiler_initialize();

    private Glslang() {}

    /** A fragment shader's SPIR-V for Vulkan 1.0. */
    static byte[] compile(String glsl) {
        // Passed as a String, a long text would overflow LWJGL's own small stack.
        ByteBuffer source = MemoryUtil.memUTF8(glsl, false);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long result = Shaderc.shaderc_compile_into_spv(
                    COMPILER,
                    source,
                    Shaderc.shaderc_fragment_shader,
                    stack.UTF8("shader"),
                    stack.UTF8("main"),
                    MemoryUtil.NULL);
            try {
                return bytes(result);
            } finally {
                Shaderc.shaderc_result_release(result);
            }
        } finally {
            MemoryUtil.memFree(source);
        }
    }

    private static byte[] bytes(long result) {
        if (Shaderc.shaderc_result_get_compilation_status(result) != Shaderc.shaderc_compilation_status_success) {
            throw new IllegalStateException("shaderc: " + Shaderc.shaderc_result_get_error_message(result));
        }
        ByteBuffer words = Objects.requireNonNull(Shaderc.shaderc_result_get_bytes(result));
        byte[] bytes = new byte[words.remaining()];
        words.get(bytes);
        return bytes;
    }
}
