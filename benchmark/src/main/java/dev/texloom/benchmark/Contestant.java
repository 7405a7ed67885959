package dev.texloom.benchmark;

import dev.texloom.runtime.Picture;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.gl.GlDevice;
import java.util.ArrayList;
import java.util.List;

/** One way to draw a graph: one shader, or several that run one after another. */
final class Contestant implements AutoCloseable {
    private record Pass(Drawing drawing, Frame frame) {}

    private final List<Pass> passes = new ArrayList<>();
    private final List<Double> drawSeconds = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private List<Picture> pictures = List.of();
    private double compileSeconds;

    /** Loads a shader and returns its pictures. One that is not {@code timed} only fetches what others drew. */
    List<Picture> add(GlDevice device, String text, int outputs, Frame frame, boolean timed) {
        long began = System.nanoTime();
        Drawing drawing = device.load(text, outputs);
        // A driver may put off compiling until the first draw.
        drawing.time(Frame.of(1, 1));
        double seconds = (System.nanoTime() - began) / 1e9;
        pictures = drawing.draw(frame);
        if (timed) {
            compileSeconds += seconds;
            texts.add(text);
            passes.add(new Pass(drawing, frame));
        } else {
            drawing.close();
        }
        return pictures;
    }

    void drawOnce() {
        drawSeconds.add(passes.stream()
                        .mapToLong(pass -> pass.drawing().time(pass.frame()).toNanos())
                        .sum()
                / 1e9);
    }

    /** The pictures of the last shader. */
    List<Picture> pictures() {
        return pictures;
    }

    double medianDrawSeconds() {
        return drawSeconds.stream().sorted().toList().get(drawSeconds.size() / 2);
    }

    double compileSeconds() {
        return compileSeconds;
    }

    List<String> texts() {
        return texts;
    }

    @Override
    public void close() {
        passes.forEach(pass -> pass.drawing().close());
    }
}
