package dev.texloom.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Graph;
import dev.texloom.api.Input;
import dev.texloom.api.Level;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.ImageFormat;
import dev.texloom.runtime.MaterialExport;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.Renderer;
import dev.texloom.runtime.View;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.device.Frame;
import dev.texloom.runtime.gl.GlDevice;
import dev.texloom.runtime.image.ImageFile;
import dev.texloom.runtime.texture.BoundImage;
import dev.texloom.runtime.texture.Texels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the {@code glsl} target draws, and the comparison with it.
 *
 * <p>The tests draw the examples, nodes that use what differs between languages, and {@code gl_FragCoord} at a width of
 * 1,920. A plan is checked as its target is. A material is held against the engine's standard material, with the
 * pictures of {@code glsl} for its maps.
 */
final class Reference {
    /** The size of most cases. */
    static final int WIDTH = 64;

    static final int HEIGHT = 32;
    static final float TIME = 1.5f;

    /** For the first and the second input. Neither has a symmetry. */
    static final List<Picture> IMAGES = List.of(image(16, 8, 0), image(4, 8, 1));

    private static final GlDevice DEVICE = GlDevice.open();
    private static final Map<Scenario, List<Picture>> DRAWN = new HashMap<>();

    private Reference() {}

    /** Opens the device, which initializes EGL and binds LWJGL to it. */
    static void start() {
        assertThat(DEVICE.name()).isNotEmpty();
    }

    private static Picture image(int width, int height, int seed) {
        float[] values = new float[width * height * Picture.CHANNELS];
        for (int i = 0; i < values.length; i++) {
            int x = i / Picture.CHANNELS % width;
            int y = i / Picture.CHANNELS / width;
            int[] bytes = {60 + 100 * x / width, 40 + 100 * y / height, 90 + 60 * seed + (x * y) % 5 * 8, 255};
            values[i] = bytes[i % Picture.CHANNELS] / 255f;
        }
        return Picture.wrap(width, height, values);
    }

    /** A picture for each output. */
    static synchronized List<Picture> of(Scenario drawn) {
        return DRAWN.computeIfAbsent(drawn, Reference::draw);
    }

    private static List<Picture> draw(Scenario drawn) {
        if (drawn.needsPasses()) {
            return drawInPasses(drawn);
        }
        Shader shader = Texloom.compile(drawn.model(), Options.defaults().withLevel(drawn.level()))
                .orElseThrow();
        Frame frame = Frame.of(drawn.width(), drawn.height()).withTime(TIME);
        for (int i = 0; i < shader.inputs().size(); i++) {
            Input input = shader.inputs().get(i);
            frame = frame.withImage(
                    input.name(), new BoundImage(Texels.of(IMAGES.get(i)), input.wrap(), input.filter()));
        }
        if (drawn.changed()) {
            // The paths by which glsl-es splits a parameter are those by which OpenGL knows its members.
            for (ShaderInterface.Setting setting : drawn.compile("glsl-es").settings()) {
                frame = frame.withUniform(setting.name(), setting.scalars());
            }
        }
        try (Drawing drawing = DEVICE.load(shader)) {
            return drawing.draw(frame);
        }
    }

    /** The examples' rasters are too large for the CPU. */
    private static List<Picture> drawInPasses(Scenario drawn) {
        Graph graph = Texloom.load(drawn.model()).orElseThrow();
        View view = View.of(drawn.width(), drawn.height()).withTime(TIME);
        try (Renderer renderer = Renderer.open(drawn.isExample() ? DeviceKind.GL : DeviceKind.CPU)
                .orElseThrow()) {
            Path photo = Files.createTempFile("photo", ".png");
            Outcome<Map<String, Picture>> pictures =
                    renderer.draw(graph, Options.defaults().withLevel(Level.O0), withPhoto(view, graph, photo));
            Files.delete(photo);
            return List.copyOf(pictures.orElseThrow().values());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Exports a material at the size of the pictures, and lists its files. */
    static List<Path> export(Path file, MaterialExport export) {
        Graph graph = Texloom.load(file).orElseThrow();
        View view = withPhoto(
                View.of(WIDTH, HEIGHT).withTime(TIME), graph, export.folder().resolve("photo.png"));
        try (Renderer renderer = Renderer.open(DeviceKind.CPU).orElseThrow()) {
            return renderer.export(graph, Options.defaults(), view, export).orElseThrow();
        }
    }

    /** Writes the first image to a file, and gives that to every input. */
    private static View withPhoto(View plain, Graph graph, Path photo) {
        try (ImageFile image =
                new ImageFile(photo, ImageFormat.PNG, IMAGES.get(0).height())) {
            image.append(IMAGES.get(0));
            image.commit();
        }
        View view = plain;
        for (Input input : graph.inputs()) {
            view = view.withInput(input.name(), photo);
        }
        return view;
    }

    static void assertDraws(Scenario drawn, List<Picture> pictures) {
        assertDraws(drawn, pictures, 1);
    }

    static void assertDraws(Scenario drawn, List<Picture> pictures, int steps) {
        List<Picture> expected = of(drawn);
        assertThat(pictures).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertAlike(drawn + ", output " + i, pictures.get(i), expected.get(i), steps);
        }
    }

    /** At most two pixels, which is one in a thousand of most cases, may be more than some steps of 1/255 away. */
    static void assertAlike(String what, Picture actual, Picture expected, int steps) {
        List<String> wrong = new ArrayList<>();
        Set<Integer> rows = new TreeSet<>();
        for (int pixel = 0; pixel < expected.width() * expected.height(); pixel++) {
            int x = pixel % expected.width();
            int y = pixel / expected.width();
            for (int channel = 0; channel < Picture.CHANNELS; channel++) {
                float got = actual.get(x, y, channel);
                float wanted = expected.get(x, y, channel);
                if (Float.compare(got, wanted) != 0
                        && !(Math.abs(got - wanted) <= steps * Math.max(1, Math.abs(wanted)) / 255)) {
                    wrong.add("(" + x + ", " + y + ")." + "rgba".charAt(channel) + " is " + got + ", not " + wanted);
                    rows.add(y);
                    break;
                }
            }
        }
        assertThat(wrong.size())
                .as("%s: wrong pixels in rows %s, such as %s", what, rows, wrong.subList(0, Math.min(3, wrong.size())))
                .isLessThanOrEqualTo(2);
    }
}
