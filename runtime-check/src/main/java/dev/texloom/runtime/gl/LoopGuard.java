package dev.texloom.runtime.gl;

import dev.texloom.runtime.device.DrawException;
import org.lwjgl.opengl.GL43C;

/**
 * Notices when llvmpipe cuts a loop short. That driver gives each invocation 65,535 iterations for all of its loops
 * together, and from then on ends every loop after one lap, without a word. Two shaders that are cut short alike would
 * seem to agree. So a loop of two laps runs after the shader's own {@code main}, and raises an alarm if it gets one.
 */
final class LoopGuard {
    private final int alarm = GL43C.glGenBuffers();

    static boolean isNeeded(Capabilities capabilities, ShaderText text) {
        return capabilities.capsLoops() && text.hasLoop() && text.version() >= 140 && !text.isEs();
    }

    static ShaderText guard(ShaderText text) {
        return text.between("loop-guard-prologue.glsl", "loop-guard.glsl");
    }

    /** Runs a draw of a guarded shader, and throws if its picture cannot be trusted. */
    void watch(Runnable draw) {
        int[] raised = {0};
        GL43C.glBindBufferBase(GL43C.GL_SHADER_STORAGE_BUFFER, 0, alarm);
        GL43C.glBufferData(GL43C.GL_SHADER_STORAGE_BUFFER, raised, GL43C.GL_DYNAMIC_READ);
        draw.run();
        GL43C.glMemoryBarrier(GL43C.GL_BUFFER_UPDATE_BARRIER_BIT);
        GL43C.glGetBufferSubData(GL43C.GL_SHADER_STORAGE_BUFFER, 0, raised);
        if (raised[0] != 0) {
            throw new DrawException(
                    DrawException.Reason.LOOP_CUT_SHORT,
                    "the driver, llvmpipe, ends a pixel's loops after 65,535 iterations in all, and this shader needs more");
        }
    }

    void delete() {
        GL43C.glDeleteBuffers(alarm);
    }
}
