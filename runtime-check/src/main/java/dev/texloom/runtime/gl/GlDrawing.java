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

/** A shader with its inputs and targets. Where loops need a {@link LoopGuard}, it is timed without one. */
final class GlDrawing implements Drawing {
    private final GlThread thread;
    private final Capabilities capabilities;
    private final ShaderText text;
    private final GlProgram program;
    private final Targets targets;
    private final Images images;
    private final @Nullable LoopGuard guard;
    private @Nullable GlProgram guarded;
    private boolean closed;

    /** The frame that a compute shader's targets hold: it cannot draw less than a whole one. */
    private @Nullable Frame held;

    GlDrawing(GlThread thread, Capabilities capabilities, ShaderText text, int outputs) {
        this.thread = thread;
        this.capabilities = capabilities;
        this.text = text;
        this.program = new GlProgram(text);
        this.targets = new Targets(capabilities, outputs);
        this.images = new Images(capabilities);
        this.guard = LoopGuard.isNeeded(capabilities, text) ? new LoopGuard() : null;
    }

    @Override
    public List<Picture> draw(Frame frame, Strip strip) {
        return thread.get(() -> {
            if (!text.isCompute()) {
                runGuarded(frame, strip);
                return targets.read(0, strip.height());
            }
            if (!frame.equals(held)) {
                runGuarded(frame, Strip.whole(frame));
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

    private void runGuarded(Frame frame, Strip strip) {
        if (guard == null) {
            run(program, frame, strip);
            return;
        }
        GlProgram watched = guarded != null ? guarded : new GlProgram(LoopGuard.guard(text));
        guarded = watched;
        guard.watch(() -> run(watched, frame, strip));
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
            if (guarded != null) {
                guarded.delete();
            }
        });
    }
}
