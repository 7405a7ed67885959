package dev.texloom.runtime.job;

import dev.texloom.api.Graph;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Shader;
import dev.texloom.runtime.Export;
import dev.texloom.runtime.ImageFormat;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.View;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.device.Strip;
import dev.texloom.runtime.image.ImageFile;
import dev.texloom.runtime.report.Fault;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Draws a graph into memory or into files. */
public final class RenderJob {
    /** Takes the strips of the outputs, from the top down. */
    private interface Sink {
        void accept(int output, Strip strip, Picture picture);
    }

    private static final int FRAME_DIGITS = 4;

    private final Job job;
    private final View view;
    private final Scene scene;
    private final Frame frame;

    public RenderJob(Job job, Graph graph, Options options) {
        job.checkInputs(graph);
        this.job = job;
        this.view = job.view();
        this.scene =
                new Scene(job, graph, options, shader -> job.device().prefersTiles() ? tiled(graph, shader) : shader);
        this.frame = job.frame(scene.shader(), view.width(), view.height());
    }

    /** Only {@code -O2} makes tiles, and a graph with derivatives has no compute shader. */
    private static Shader tiled(Graph graph, Shader shader) {
        return shader.options().level() == Level.O2 && shader.workgroup().isEmpty()
                ? graph.compile(shader.options().withTarget("compute")).value().orElse(shader)
                : shader;
    }

    public Map<String, Picture> draw() {
        try (scene) {
            int rowLength = view.width() * Picture.CHANNELS;
            float[][] values = new float[scene.outputs().size()][rowLength * view.height()];
            drawStrips(
                    frame,
                    view.progress(),
                    (output, strip, picture) -> picture.values()
                            .get(values[output], strip.bottom() * rowLength, strip.height() * rowLength));
            Map<String, Picture> pictures = new LinkedHashMap<>();
            for (String output : scene.outputs()) {
                pictures.put(output, Picture.wrap(view.width(), view.height(), values[pictures.size()]));
            }
            return Collections.unmodifiableMap(pictures);
        }
    }

    public List<Path> write(Export export) {
        try (scene) {
            int frames = export.frames().orElse(1);
            int digits = Math.max(FRAME_DIGITS, Integer.toString(frames - 1).length());
            List<Path> written = new ArrayList<>();
            for (int i = 0; i < frames; i++) {
                int done = i;
                String number = export.frames().isPresent() ? String.format(Locale.ROOT, "_%0" + digits + "d", i) : "";
                written.addAll(writeFrame(
                        export,
                        frame.withTime((float) (view.time() + i / export.framesPerSecond())),
                        number + "." + export.format().extension(),
                        share -> view.progress().accept((done + share) / frames)));
            }
            return List.copyOf(written);
        }
    }

    private List<Path> writeFrame(Export export, Frame timed, String ending, DoubleConsumer progress) {
        try (Resources open = new Resources()) {
            List<ImageFile> files = new ArrayList<>();
            for (String output : scene.outputs()) {
                Path path = job.destination(export.folder(), scene.shader(), output, ending);
                files.add(open.keep(new ImageFile(path, export.format(), view.height()), ImageFile::close));
            }
            drawStrips(timed, progress, (output, strip, picture) -> {
                files.get(output).append(picture);
                if (export.format() != ImageFormat.EXR && hasNaN(picture)) {
                    warnOfNaN(scene.outputs().get(output));
                }
            });
            return files.stream().map(ImageFile::commit).toList();
        }
    }

    private void drawStrips(Frame timed, DoubleConsumer progress, Sink sink) {
        progress.accept(0);
        for (Strip strip : Strip.cover(timed, scene.outputs().size())) {
            List<Picture> pictures = scene.draw(timed, strip);
            for (int i = 0; i < pictures.size(); i++) {
                sink.accept(i, strip, pictures.get(i));
            }
            progress.accept(1 - (double) strip.bottom() / timed.height());
        }
    }

    private static boolean hasNaN(Picture picture) {
        for (FloatBuffer values = picture.values(); values.hasRemaining(); ) {
            if (Float.isNaN(values.get())) {
                return true;
            }
        }
        return false;
    }

    private void warnOfNaN(String output) {
        job.report()
                .add(Fault.NOT_A_NUMBER
                        .warning("the output `" + output + "` of `"
                                + scene.shader().name() + "` has NaN, which is written as 0")
                        .withHelp("`texloom lint --render` looks for the cause"));
    }
}
