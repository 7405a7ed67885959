package dev.texloom.runtime.gl;

import dev.texloom.runtime.device.DrawException;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.Strip;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL43C;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A linked shader, which draws into whatever targets are bound. */
final class GlProgram {
    private final int handle = GL43C.glCreateProgram();
    private final boolean compute;
    private final Uniforms uniforms;
    private final int stripLocation;

    GlProgram(ShaderText text) {
        compute = text.isCompute();
        if (compute) {
            attach(GL43C.GL_COMPUTE_SHADER, text.source());
        } else {
            attach(GL43C.GL_FRAGMENT_SHADER, text.source());
            attach(GL43C.GL_VERTEX_SHADER, FlatSurface.vertexShader(text));
            GL43C.glBindAttribLocation(handle, 0, text.unusedPrefix() + "corner");
        }
        GL43C.glLinkProgram(handle);
        if (GL43C.glGetProgrami(handle, GL43C.GL_LINK_STATUS) == GL43C.GL_FALSE) {
            throw refusal(GL43C.glGetProgramInfoLog(handle));
        }
        uniforms = new Uniforms(handle);
        stripLocation = GL43C.glGetUniformLocation(handle, FlatSurface.stripUniform(text));
    }

    private void attach(int stage, String source) {
        int shader = GL43C.glCreateShader(stage);
        // Passed as a String, a long text would overflow LWJGL's own small stack.
        ByteBuffer bytes = MemoryUtil.memUTF8(source, false);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GL43C.glShaderSource(shader, stack.pointers(bytes), stack.ints(bytes.remaining()));
        } finally {
            MemoryUtil.memFree(bytes);
        }
        GL43C.glCompileShader(shader);
        GL43C.glAttachShader(handle, shader);
        // It lives on for as long as the program does.
        GL43C.glDeleteShader(shader);
        if (GL43C.glGetShaderi(shader, GL43C.GL_COMPILE_STATUS) == GL43C.GL_FALSE) {
            throw refusal(GL43C.glGetShaderInfoLog(shader));
        }
    }

    private DrawException refusal(String log) {
        delete();
        return new DrawException(DrawException.Reason.SHADER_REFUSED, log.strip());
    }

    void use(Frame frame, Images images) {
        GL43C.glUseProgram(handle);
        uniforms.set(frame, images);
    }

    /** Returns when the driver has finished. A compute shader always draws the whole frame. */
    void run(Frame frame, Strip strip) {
        if (compute) {
            int[] group = new int[3];
            GL43C.glGetProgramiv(handle, GL43C.GL_COMPUTE_WORK_GROUP_SIZE, group);
            GL43C.glDispatchCompute((frame.width() - 1) / group[0] + 1, (frame.height() - 1) / group[1] + 1, 1);
            GL43C.glMemoryBarrier(GL43C.GL_ALL_BARRIER_BITS);
        } else {
            float height = (float) frame.height();
            GL43C.glUniform2f(stripLocation, strip.bottom() / height, strip.height() / height);
            GL43C.glViewport(0, 0, frame.width(), strip.height());
            GL43C.glDrawArrays(GL43C.GL_TRIANGLES, 0, 3);
        }
        GL43C.glFinish();
    }

    void delete() {
        GL43C.glDeleteProgram(handle);
    }
}
