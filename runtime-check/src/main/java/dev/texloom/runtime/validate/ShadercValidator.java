package dev.texloom.runtime.validate;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.shaderc.Shaderc;

/** Checks desktop GLSL with shaderc. Any number of threads may call it. */
public final class ShadercValidator {
    public enum ShaderStage {
        FRAGMENT,
        COMPUTE
    }

    private ShadercValidator() {}

    /** What shaderc has against a shader; empty if it is valid. */
    public static Optional<String> complaint(String glsl, ShaderStage stage) {
        long compiler = Shaderc.shaderc_compiler_initialize();
        long options = options();
        // Passed as a String, a long text would overflow LWJGL's own small stack.
        ByteBuffer source = MemoryUtil.memUTF8(glsl, false);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int kind = stage == ShaderStage.COMPUTE ? Shaderc.shaderc_compute_shader : Shaderc.shaderc_fragment_shader;
            long result = Shaderc.shaderc_compile_into_spv(
                    compiler, source, kind, stack.UTF8("shader"), stack.UTF8("main"), options);
            boolean valid =
                    Shaderc.shaderc_result_get_compilation_status(result) == Shaderc.shaderc_compilation_status_success;
            String log = String.valueOf(Shaderc.shaderc_result_get_error_message(result));
            Shaderc.shaderc_result_release(result);
            return valid ? Optional.empty() : Optional.of(log.strip());
        } finally {
            MemoryUtil.memFree(source);
            Shaderc.shaderc_compile_options_release(options);
            Shaderc.shaderc_compiler_release(compiler);
        }
    }

    private static long options() {
        long options = Shaderc.shaderc_compile_options_initialize();
        Shaderc.shaderc_compile_options_set_target_env(
                options, Shaderc.shaderc_target_env_opengl, Shaderc.shaderc_env_version_opengl_4_5);
        // SPIR-V wants a location or a binding on everything, which a driver's own linker would assign.
        Shaderc.shaderc_compile_options_set_auto_map_locations(options, true);
        Shaderc.shaderc_compile_options_set_auto_bind_uniforms(options, true);
        return options;
    }
}
