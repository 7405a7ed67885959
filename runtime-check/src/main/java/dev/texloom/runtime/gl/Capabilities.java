package dev.texloom.runtime.gl;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL43C;

/**
 * What a driver can do.
 *
 * @param capsLoops whether the driver silently ends loops that run long, as Mesa's llvmpipe does
 */
record Capabilities(String name, boolean compute, int maxOutputs, int maxSamplers, boolean capsLoops) {
    static Capabilities ofCurrentContext() {
        String renderer = String.valueOf(GL43C.glGetString(GL43C.GL_RENDERER));
        boolean compute = GL.getCapabilities().OpenGL43;
        int outputs = Math.min(limit(GL43C.GL_MAX_DRAW_BUFFERS), limit(GL43C.GL_MAX_COLOR_ATTACHMENTS));
        return new Capabilities(
                renderer,
                compute,
                compute ? Math.min(outputs, limit(GL43C.GL_MAX_COMPUTE_IMAGE_UNIFORMS)) : outputs,
                limit(GL43C.GL_MAX_TEXTURE_IMAGE_UNITS),
                compute && renderer.contains("llvmpipe"));
    }

    private static int limit(int name) {
        return GL43C.glGetInteger(name);
    }
}
