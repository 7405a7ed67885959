package dev.texloom.runtime.gl;

import dev.texloom.runtime.Picture;
import dev.texloom.runtime.device.DeviceBuffer;
import dev.texloom.runtime.device.DrawException;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.ShaderDrawing;
import dev.texloom.runtime.device.Strip;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;

/**
 * A shader with its targets. It is timed as it is, but its pictures may come from an amended text: with a {@link
 * LoopGuard}, or one that reads the inputs' texels exactly.
 */
final class GlDrawing implements ShaderDrawing {
    /**
     * What there is to draw.
     *
     * @param cost of one pixel, in additions
     * @param emitted whether the text is ours, so that every {@code texture} in it is the built-in function
     */
    record DrawnShader(ShaderText text, int outputs, double cost, boolean emitted) {}

    private final GlThread thread;
    private final Capabilities capabilities;
    private final InputTextures images;
    private final DrawnShader source;
    private final GlProgram program;
    private final RenderTargets targets;
    private final @Nullable LoopGuard guard;

    /** The amended programs, keyed by whether they read texels exactly. */
    private final Map<Boolean, GlProgram> amended = new HashMap<>();

    private boolean closed;

    GlDrawing(GlThread thread, Capabilities capabilities, InputTextures images, DrawnShader source) {
        this.thread = thread;
        this.capabilities = capabilities;
        this.images = images;
        this.source = source;
        this.program = new GlProgram(source.text(), source.cost());
        this.targets = new RenderTargets(capabilities, source.outputs());
        this.guard = LoopGuard.isNeeded(capabilities, source.text()) ? new LoopGuard() : null;
    }

    @Override
    public List<Picture> draw(Frame frame, Strip strip) {
        return thread.get(() -> {
            prepare(frame, strip);
            runAmended(frame, strip);
            return targets.read();
        });
    }

    @Override
    public void fill(Frame frame, List<DeviceBuffer> buffers) {
        thread.get(() -> {
            attach(buffers);
            runAmended(frame, Strip.whole(frame));
            return buffers;
        });
    }

    @Override
    public Duration time(Frame frame) {
        return thread.get(() -> {
            Duration sum = Duration.ZERO;
            for (Strip strip : Strip.cover(frame, 1)) {
                prepare(frame, strip);
                sum = sum.plus(run(program, frame, strip));
            }
            return sum;
        });
    }

    @Override
    public Duration timeFill(Frame frame, List<DeviceBuffer> buffers) {
        return thread.get(() -> {
            attach(buffers);
            return run(program, frame, Strip.whole(frame));
        });
    }

    private void prepare(Frame frame, Strip strip) {
        requireOpen();
        targets.prepare(frame.width(), strip.height(), source.text().isCompute());
    }

    private void attach(List<DeviceBuffer> buffers) {
        requireOpen();
        targets.attach(buffers.stream()
                .mapToInt(buffer -> ((GlBuffer) buffer).texture())
                .toArray());
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the drawing is closed");
        }
    }

    private void runAmended(Frame frame, Strip strip) {
        boolean exact = source.emitted() && program.filtersTexturesOf(frame);
        GlProgram chosen = exact || guard != null ? amended.computeIfAbsent(exact, this::amend) : program;
        if (guard == null) {
            run(chosen, frame, strip);
        } else {
            guard.watch(() -> run(chosen, frame, strip));
        }
    }

    private GlProgram amend(boolean exact) {
        ShaderText text = exact ? source.text().withPrologue("exact-texels.glsl") : source.text();
        return new GlProgram(guard == null ? text : LoopGuard.guard(text), source.cost());
    }

    /** Returns the time that the draw itself took. */
    private Duration run(GlProgram chosen, Frame frame, Strip strip) {
        images.keepFor(this, frame.images().values());
        chosen.use(frame, images::bind);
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
        return Duration.ofNanos(taken);
    }

    @Override
    public void close() {
        thread.release(() -> {
            if (closed) {
                return;
            }
            closed = true;
            program.delete();
            targets.delete();
            images.keepFor(this, List.of());
            amended.values().forEach(GlProgram::delete);
            if (guard != null) {
                guard.delete();
            }
        });
    }
}
