package dev.texloom.cli;

import dev.texloom.api.Options;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that draws. */
final class ViewOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})(?:[xX×](\\d{1,9}))?");

    @Option(names = "--size", paramLabel = "SIZE", description = "In pixels, as 1024 or 1024x512, up to 16384 a side.")
    @Nullable
    String size;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The time that nodes see. Default: 0.")
    double time;

    @Option(
            names = "--input",
            paramLabel = "NAME=FILE",
            description = "Bind an image file to an input, in place of the one that the graph names. May be repeated.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "Draw the outputs of one `let` in place of the graph's.")
    @Nullable
    String instance;

    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            description = "gl, cpu, or auto (default): OpenGL if there is any, and otherwise the CPU.")
    DeviceKind device = DeviceKind.AUTO;

    @Option(names = "--target", paramLabel = "TARGET", description = "Draw the glsl (default) or the compute shader.")
    String target = "glsl";

    @Option(names = "--force", description = "Draw even a graph so heavy that the driver may hang.")
    boolean force;

    @Mixin
    ShaderOptions shader = new ShaderOptions();

    Options options(Terminal terminal) {
        if (!target.equals("glsl") && !target.equals("compute")) {
            throw new UsageException("cannot draw the target `" + target + "`", "choose `glsl` or `compute`");
        }
        Options options = shader.options(terminal).withTarget(target);
        return instance == null ? options : options.withInstance(instance);
    }

    /** A view of the size that {@code --size} spells. */
    static View sized(@Nullable String size, int defaultSize) {
        Matcher sides = SIZE.matcher(size == null ? Integer.toString(defaultSize) : size);
        if (!sides.matches()) {
            throw new UsageException(
                    "`" + size + "` is not a size",
                    "write it like `--size 1024` or `--size 1024x512`, up to 16384 a side");
        }
        int width = Integer.parseInt(sides.group(1));
        int height = sides.group(2) == null ? width : Integer.parseInt(sides.group(2));
        return UsageException.checking(() -> View.of(width, height));
    }

    View view(Terminal terminal, int defaultSize) {
        View view = UsageException.checking(
                () -> sized(size, defaultSize).withTime(time).withForce(force));
        for (Map.Entry<String, String> given : NameValue.parseAll(terminal, "--input", inputs, "photo=stone.png")
                .entrySet()) {
            view = view.withInput(given.getKey(), Destinations.path(given.getValue()));
        }
        return view;
    }
}
