package dev.texloom.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.shaderc.Shaderc;
import org.lwjgl.util.spvc.Spv;
import org.lwjgl.util.spvc.Spvc;
import org.lwjgl.util.spvc.SpvcCombinedImageSampler;

/** Brings SPIR-V and HLSL back to GLSL, so that the driver can draw them. Bindings and locations are kept. */
final class BackToGlsl {
    private BackToGlsl() {}

    static String fromHlsl(String hlsl) {
        long compiler = Shaderc.shaderc_compiler_initialize();
        long options = Shaderc.shaderc_compile_options_initialize();
        Shaderc.shaderc_compile_options_set_source_language(options, Shaderc.shaderc_source_language_hlsl);
        Shaderc.shaderc_compile_options_set_hlsl_io_mapping(options, true);
        ByteBuffer source = MemoryUtil.memUTF8(hlsl, false);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long result = Shaderc.shaderc_compile_into_spv(
                    compiler,
                    source,
                    Shaderc.shaderc_fragment_shader,
                    stack.UTF8("shader"),
                    stack.UTF8("main"),
                    options);
            assertThat(Shaderc.shaderc_result_get_compilation_status(result))
                    .as(Shaderc.shaderc_result_get_error_message(result))
                    .isEqualTo(Shaderc.shaderc_compilation_status_success);
            byte[] spirv = new byte[(int) Shaderc.shaderc_result_get_length(result)];
            Shaderc.shaderc_result_get_bytes(result).get(spirv);
            Shaderc.shaderc_result_release(result);
            return fromSpirv(spirv);
        } finally {
            MemoryUtil.memFree(source);
            Shaderc.shaderc_compile_options_release(options);
            Shaderc.shaderc_compiler_release(compiler);
        }
    }

    static String fromSpirv(byte[] spirv) {
        ByteBuffer words = ByteBuffer.allocateDirect(spirv.length)
                .order(ByteOrder.nativeOrder())
                .put(spirv)
                .flip();
        PointerBuffer out = PointerBuffer.allocateDirect(1);
        Spvc.spvc_context_create(out);
        long context = out.get(0);
        try {
            check(
                    context,
                    Spvc.spvc_context_parse_spirv(context, words.asIntBuffer(), spirv.length / Integer.BYTES, out));
            check(
                    context,
                    Spvc.spvc_context_create_compiler(
                            context, Spvc.SPVC_BACKEND_GLSL, out.get(0), Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, out));
            long compiler = out.get(0);
            combineSamplers(context, compiler);
            check(context, Spvc.spvc_compiler_compile(compiler, out));
            return MemoryUtil.memUTF8(out.get(0));
        } finally {
            Spvc.spvc_context_destroy(context);
        }
    }

    /** OpenGL has no samplers apart from textures. Each pair gets its texture's binding. */
    private static void combineSamplers(long context, long compiler) {
        check(
                context,
                Spvc.spvc_compiler_build_dummy_sampler_for_combined_images(compiler, BufferUtils.createIntBuffer(1)));
        check(context, Spvc.spvc_compiler_build_combined_image_samplers(compiler));
        PointerBuffer list = PointerBuffer.allocateDirect(1);
        PointerBuffer count = PointerBuffer.allocateDirect(1);
        check(context, Spvc.spvc_compiler_get_combined_image_samplers(compiler, list, count));
        for (int i = 0; i < count.get(0); i++) {
            SpvcCombinedImageSampler pair =
                    SpvcCombinedImageSampler.create(list.get(0), i + 1).get(i);
            int binding = Spvc.spvc_compiler_get_decoration(compiler, pair.image_id(), Spv.SpvDecorationBinding);
            Spvc.spvc_compiler_set_decoration(compiler, pair.combined_id(), Spv.SpvDecorationBinding, binding);
        }
    }

    private static void check(long context, int result) {
        assertThat(result).as(Spvc.spvc_context_get_last_error_string(context)).isEqualTo(Spvc.SPVC_SUCCESS);
    }
}
