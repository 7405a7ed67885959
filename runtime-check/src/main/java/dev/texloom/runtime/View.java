package dev.texloom.runtime;

import dev.texloom.grammar.diagnostic.Limit;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** Which picture of a graph to draw. Start from {@link #of}; each {@code with} method returns a changed copy. */
public final class View {
    /** A range of {@code uv}. One that is empty, or reaches beyond ±65,536, is an {@link IllegalArgumentException}. */
    public record Window(double left, double bottom, double right, double top) {
        /** From 0 to 1 along both axes. */
        public static final Window UNIT = new Window(0, 0, 1, 1);

        private static final int FARTHEST = 1 << 16;

        public Window {
            if (!(left < right && bottom < top)) {
                throw new IllegalArgumentException(
                        "a window's second corner must lie above its first and to the right of it");
            }
            if (Math.min(left, bottom) < -FARTHEST || Math.max(right, top) > FARTHEST) {
                throw new IllegalArgumentException("a window must lie between -65,536 and 65,536");
            }
        }
    }

    private static final int MOST_SAMPLES = 1024;

    private final int width;
    private final int height;
    private final Window window;
    private final int samples;
    private final double time;
    private final Map<String, Path> inputs;
    private final boolean forced;
    private final DoubleConsumer progress;

    private View(
            int width,
            int height,
            Window window,
            int samples,
            double time,
            Map<String, Path> inputs,
            boolean forced,
            DoubleConsumer progress) {
        this.width = width;
        this.height = height;
        this.window = window;
        this.samples = samples;
        this.time = time;
        this.inputs = inputs;
        this.forced = forced;
        this.progress = progress;
    }

    /**
     * A picture at time zero.
     *
     * @throws IllegalArgumentException unless both sides are from 1 to 16,384 pixels
     */
    public static View of(int width, int height) {
        if (Math.min(width, height) < 1) {
            throw new IllegalArgumentException("a picture needs at least one pixel along each side");
        }
        if (Math.max(width, height) > Limit.PICTURE_SIZE.value()) {
            throw new IllegalArgumentException(Limit.PICTURE_SIZE.exceeded(null).message());
        }
        return new View(width, height, Window.UNIT, 1, 0, Map.of(), false, share -> {});
    }

    public View withTime(double seconds) {
        if (!Float.isFinite((float) seconds)) {
            throw new IllegalArgumentException("the time must be a number of seconds");
        }
        return new View(width, height, window, samples, seconds, inputs, forced, progress);
    }

    /**
     * Draws another range of {@code uv}. The graph's {@code resolution} is then the pixels in one unit of {@code uv},
     * rounded to a whole number. Only drawing and rendering take a window.
     */
    public View withWindow(Window window) {
        return new View(width, height, Objects.requireNonNull(window), samples, time, inputs, forced, progress);
    }

    /**
     * Makes each pixel the mean of several samples within it. Only drawing and rendering take more than one.
     *
     * <p>A {@code color} output is weighed by its alpha, and a {@code normal} keeps its length. {@code resolution} and
     * rasters stay as they are.
     *
     * @throws IllegalArgumentException unless they are from 1 to 1,024
     */
    public View withSamples(int samples) {
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw new IllegalArgumentException("a pixel takes from 1 to 1,024 samples");
        }
        return new View(width, height, window, samples, time, inputs, forced, progress);
    }

    /** Binds an image file to an input, in place of the file that the graph names. */
    public View withInput(String input, Path file) {
        Map<String, Path> changed = new LinkedHashMap<>(inputs);
        changed.put(Objects.requireNonNull(input), Objects.requireNonNull(file));
        return new View(width, height, window, samples, time, Collections.unmodifiableMap(changed), forced, progress);
    }

    /** Whether to draw even a graph that is so heavy that the driver may hang. */
    public View withForce(boolean forced) {
        return new View(width, height, window, samples, time, inputs, forced, progress);
    }

    /** Reports the share of the drawing that is done, from 0 to 1, to a listener on the caller's thread. */
    public View withProgress(DoubleConsumer listener) {
        return new View(width, height, window, samples, time, inputs, forced, Objects.requireNonNull(listener));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Window window() {
        return window;
    }

    public int samples() {
        return samples;
    }

    public double time() {
        return time;
    }

    public Map<String, Path> inputs() {
        return inputs;
    }

    public boolean forced() {
        return forced;
    }

    public DoubleConsumer progress() {
        return progress;
    }
}
