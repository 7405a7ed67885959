package dev.texloom.cli;

import dev.texloom.api.Options;
import dev.texloom.api.Status;
import dev.texloom.runtime.Channels;
import dev.texloom.runtime.Export;
import dev.texloom.runtime.ImageFormat;
import dev.texloom.runtime.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        customSynopsis = "texloom render [OPTIONS] FILE... -o FOLDER",
        description = {
            "Draw graphs or nodes to image files.",
            "Writes <stem>_<output>.png, 1024 pixels square by default, and lists the files."
        })
final class RenderCommand implements Action {
    private static final int DEFAULT_SIZE = 1024;
    private static final Pattern NUMBER = Pattern.compile(" *[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)? *");

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .tgraph file, or a node's GLSL file.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where the pictures go.")
    Path folder = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "png (default), png16, jpeg, exr or exr16.")
    ImageFormat format = ImageFormat.PNG;

    @Option(
            names = "--channels",
            paramLabel = "CHANNELS",
            description = "rgba (default), rgb, gray, or auto: as few as each output's type needs.")
    Channels channels = Channels.RGBA;

    @Option(
            names = "--samples",
            paramLabel = "COUNT",
            description = "Average this many samples for each pixel, up to 1024. Default: 1.")
    int samples = 1;

    @Option(
            names = "--window",
            paramLabel = "X0,Y0,X1,Y1",
            description = "The range of uv to draw, from the lower left corner to the upper right. Default: 0,0,1,1.")
    String window = "0,0,1,1";

    @Option(
            names = "--sweep",
            paramLabel = "NAME=VALUES",
            description =
                    "Write a set of files for each value of a parameter: seed=1..8 or wear=0.2,0.8. May be repeated.")
    List<String> sweeps = new ArrayList<>();

    @Option(
            names = "--frames",
            paramLabel = "COUNT",
            description = "Write a sequence from --time on, numbered from _0000.")
    @Nullable
    Integer frames;

    @Option(names = "--fps", paramLabel = "RATE", description = "A sequence's frames per second. Default: 30.")
    double framesPerSecond = 30;

    @Mixin
    ViewOptions viewing = new ViewOptions();

    @Override
    public Status run(Terminal terminal) {
        Options options = viewing.options(terminal);
        View view = UsageException.checking(
                () -> viewing.view(terminal, DEFAULT_SIZE).withWindow(window()).withSamples(samples));
        Export export = UsageException.checking(() -> export(terminal));
        Destinations.requireDistinctPictures(files, options, export, "." + format.extension());
        try (RenderSession session = new RenderSession(terminal, viewing.device)) {
            return session.write(
                    files, view, (renderer, graph, watched) -> renderer.render(graph, options, watched, export));
        }
    }

    private View.Window window() {
        String[] edges = window.split(",", -1);
        if (edges.length != 4 || !Arrays.stream(edges).allMatch(NUMBER.asMatchPredicate())) {
            throw new UsageException(
                    "`" + window + "` is not a window", "give two corners as four numbers, like `--window 0,0,2,1`");
        }
        double[] at = Arrays.stream(edges).mapToDouble(Double::parseDouble).toArray();
        return new View.Window(at[0], at[1], at[2], at[3]);
    }

    private Export export(Terminal terminal) {
        Export export = Export.to(folder).withFormat(format).withChannels(channels);
        for (Map.Entry<String, String> sweep :
                NameValue.parseAll(terminal, "--sweep", sweeps, "seed=1..8").entrySet()) {
            export = export.withSweep(sweep.getKey(), SweepValues.parse(sweep.getValue()));
        }
        Integer count = frames;
        return count == null ? export : export.withFrames(count, framesPerSecond);
    }
}
