package dev.texloom.runtime.gl;

import dev.texloom.runtime.Picture;
import dev.texloom.runtime.device.DrawException;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.Strip;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;

/**
 * A shader with its inputs and targets. It is timed as it is, but its pictures may come from an amended text: with a
 * {@link LoopGuard}, or one that reads texels exactly.
 */
final class GlDrawing implements Drawing {
    private final GlThread thread;
    private final Capabilities capabilities;
    private final ShaderText text;
    private final GlProgram program;
    private final Targets targets;
    private final Images images;
    private final @Nullable LoopGuard guard;
    private final ShaderText amendedText;
    private @Nullable GlProgram amended;
    private boolean closed;

    /** The frame that a compute shader's targets hold: it cannot draw less than a whole one. */
    private @Nullable Frame held;

    GlDrawing(GlThread thread, Capabilities capabilities, ShaderText text, int outputs, boolean exactTexels) {
        this.thread = thread;
        this.capabilities = capabilities;
        this.text = text;
        this.program = new GlProgram(text);
        this.targets = new Targets(capabilities, outputs);
        this.images = new Images(capabilities);
        this.guard = LoopGuard.isNeeded(capabilities, text) ? new LoopGuard() : null;
        ShaderText sampling = exactTexels ? text.withPrologue("exact-texels.glsl") : text;
        this.amendedText = guard == null ? sampling : LoopGuard.guard(sampling);
    }

    @Override
    public List<Picture> draw(Frame frame, Strip strip) {
        return thread.get(() -> {
            if (!text.isCompute()) {
                runAmended(frame, strip);
                return targets.read(0, strip.height());
            }
            if (!frame.equals(held)) {
                runAmended(frame, Strip.whole(frame));
                held = frame;
            }
            return targets.read(strip.bottom(), strip.height());
        });
    }

    @Override
    public Duration time(Frame frame) {
        return thread.get(() -> {
            long nanoseconds = 0;
            for (Strip strip : text.isCompute() ? List.of(Strip.whole(frame)) : Strip.cover(frame, 1)) {
                nanoseconds += run(program, frame, strip);
            }
            return Duration.ofNanos(nanoseconds);
        });
    }

    private void runAmended(Frame frame, Strip strip) {
        if (amended == null && !amendedText.equals(text)) {
            amended = new GlProgram(amendedText);
        }
        GlProgram chosen = amended == null ? program : amended;
        if (guard == null) {
            run(chosen, frame, strip);
        } else {
            guard.watch(() -> run(chosen, frame, strip));
        }
    }

    /** Returns the nanoseconds that the draw itself took. */
    private long run(GlProgram chosen, Frame frame, Strip strip) {
        if (closed) {
            throw new IllegalStateException("the drawing is closed");
        }
        held = null;
        targets.prepare(frame.width(), strip.height(), text.isCompute());
        chosen.use(frame, images);
        GL43C.glFinish();
        long began = System.nanoTime();
        chosen.run(frame, strip);
        long taken = System.nanoTime() - began;
        int error = GL43C.glGetError();
        if (error != GL43C.GL_NO_ERROR) {
            throw new DrawException(
                    DrawException.Reason.DEVICE_LIMIT,
                    "the driver, " + capabilities.name() + ", failed with error 0x" + Integer.toHexString(error));
        }
        return taken;
    }

    @Override
    public void close() {
        thread.release(() -> {
            if (closed) {
                return;
            }
            closed = true;
            held = null;
            program.delete();
            targets.delete();
            images.keepOnly(List.of());
            if (guard != null) {
                guard.delete();
            }
            if (amended != null) {
                amended.delete();
            }
        });
    }
}
