package dev.texloom.runtime;

import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * Which files to write: in a folder, {@code <graph>_<output>.png} for each output. A single instance's name stands
 * before the output's, and a frame's number, from {@code _0000} up, after it.
 */
public final class Export {
    private final Path folder;
    private final ImageFormat format;
    private final OptionalInt frames;
    private final double framesPerSecond;

    private Export(Path folder, ImageFormat format, OptionalInt frames, double framesPerSecond) {
        this.folder = Objects.requireNonNull(folder);
        this.format = Objects.requireNonNull(format);
        this.frames = frames;
        this.framesPerSecond = framesPerSecond;
    }

    /** Still 8-bit PNGs in a folder, which is made if need be. */
    public static Export to(Path folder) {
        return new Export(folder, ImageFormat.PNG, OptionalInt.empty(), 1);
    }

    public Export withFormat(ImageFormat format) {
        return new Export(folder, format, frames, framesPerSecond);
    }

    /** A sequence that starts at the view's time. */
    public Export withFrames(int count, double perSecond) {
        if (count < 1) {
            throw new IllegalArgumentException("a sequence needs at least one frame");
        }
        if (!(perSecond > 0 && Double.isFinite(perSecond))) {
            throw new IllegalArgumentException("the frames per second must be a number above 0");
        }
        return new Export(folder, format, OptionalInt.of(count), perSecond);
    }

    public Path folder() {
        return folder;
    }

    public ImageFormat format() {
        return format;
    }

    /** Empty for a still picture. */
    public OptionalInt frames() {
        return frames;
    }

    public double framesPerSecond() {
        return framesPerSecond;
    }
}
