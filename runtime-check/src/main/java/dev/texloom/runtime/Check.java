package dev.texloom.runtime;

import dev.texloom.api.Graph;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** What to hold a graph's pictures against, and how strictly. Each {@code with} method returns a changed copy. */
public final class Check {
    private final Optional<Graph> graph;
    private final Optional<Path> image;
    private final Tolerance tolerance;
    private final Optional<Path> folder;

    private Check(Optional<Graph> graph, Optional<Path> image, Tolerance tolerance, Optional<Path> folder) {
        this.graph = graph;
        this.image = image;
        this.tolerance = Objects.requireNonNull(tolerance);
        this.folder = folder;
    }

    /** Against the graph's own fragment shader at {@code -O0}. */
    public static Check againstUnoptimized() {
        return new Check(Optional.empty(), Optional.empty(), Tolerance.PROMISE, Optional.empty());
    }

    /** Against the outputs of the same names in another graph; where each has only one, whatever their names. */
    public static Check against(Graph other) {
        return new Check(Optional.of(other), Optional.empty(), Tolerance.PROMISE, Optional.empty());
    }

    /**
     * Against a PNG or JPEG file, at that file's size. It stands for the only output, or else for the one with whose
     * name its own ends. The drawn picture is first clamped and rounded, as it would be in such a file.
     */
    public static Check against(Path image) {
        return new Check(Optional.empty(), Optional.of(image), Tolerance.PROMISE, Optional.empty());
    }

    public Check withTolerance(Tolerance tolerance) {
        return new Check(graph, image, tolerance, folder);
    }

    /** Also writes {@code <graph>_<output>_compare.png}: the expected picture, the actual one and a heat map. */
    public Check withHeatMaps(Path folder) {
        return new Check(graph, image, tolerance, Optional.of(folder));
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
