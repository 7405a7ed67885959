package dev.texloom.runtime;

import dev.texloom.api.Graph;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * What to hold a graph's pictures against, and how strictly. Each {@code with} method returns a changed copy.
 *
 * <p>Both shaders are validated with shaderc and drawn into floats. If only one needs a loop round it to spare
 * llvmpipe's compiler, both are timed with one.
 */
public final class Check {
    private final Optional<Graph> graph;
    private final Optional<Path> image;
    private final Tolerance tolerance;
    private final Optional<Path> folder;
    private final boolean baking;
    private final boolean passes;

    private Check(
            Optional<Graph> graph,
            Optional<Path> image,
            Tolerance tolerance,
            Optional<Path> folder,
            boolean baking,
            boolean passes) {
        this.graph = graph;
        this.image = image;
        this.tolerance = Objects.requireNonNull(tolerance);
        this.folder = folder;
        this.baking = baking;
        this.passes = passes;
    }

    /** Against the graph's own fragment shader at {@code -O0}. */
    public static Check againstUnoptimized() {
        return new Check(Optional.empty(), Optional.empty(), Tolerance.PROMISE, Optional.empty(), false, false);
    }

    /** Against the outputs of the same names in another graph; where each has only one, whatever their names. */
    public static Check against(Graph other) {
        return new Check(Optional.of(other), Optional.empty(), Tolerance.PROMISE, Optional.empty(), false, false);
    }

    /**
     * Against an image file, at that file's size. The file stands for the only output, or else for the output whose
     * name ends the file's name. The drawn picture is first clamped and rounded as that file's format would.
     */
    public static Check against(Path image) {
        return new Check(Optional.empty(), Optional.of(image), Tolerance.PROMISE, Optional.empty(), false, false);
    }

    public Check withTolerance(Tolerance tolerance) {
        return new Check(graph, image, tolerance, folder, baking, passes);
    }

    /**
     * Also writes {@code <graph>_<output>_compare.png}: the expected picture, the actual one and a heat map,
     * for pictures up to 8192×8192.
     */
    public Check withHeatMaps(Path folder) {
        return new Check(graph, image, tolerance, Optional.of(folder), baking, passes);
    }

    /**
     * Checks the {@link Baked baked} shader. Against {@code -O0} it also draws both with the parameters at the ends of
     * their ranges and in between, and reports the setting at which they differ most.
     */
    public Check withBaking() {
        return new Check(graph, image, tolerance, folder, true, passes);
    }

    /**
     * Checks the graph's plan of passes in place of its one shader. Where {@code -O0} is too slow to draw whole, only a
     * spread of pixels is compared, unless the view is forced.
     */
    public Check withPasses() {
        return new Check(graph, image, tolerance, folder, baking, true);
    }

    public boolean passes() {
        return passes;
    }

    public boolean baking() {
        return baking;
    }

    public Optional<Graph> graph() {
        return graph;
    }

    public Optional<Path> image() {
        return image;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public Optional<Path> heatMaps() {
        return folder;
    }
}
