package dev.texloom.cli;

import java.nio.file.Path;
import java.util.List;

/** Runs the usual commands once, so that the launcher can see which classes to put in Java's class-data archive. */
final class WarmUp {
    private WarmUp() {}

    /** Takes the folder of the warm-up's sources, and a folder to write in. */
    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), Path.of(arguments[0]), arguments[1]));
    }

    /** Returns the worst status. */
    static int run(Terminal terminal, Path sources, String scratch) {
        String graph = sources.resolve("sampler.tgraph").toString();
        String node = sources.resolve("stripes.glsl").toString();
        List<List<String>> lines = List.of(
                List.of("compile", graph, node, "-o", scratch),
                List.of("compile", graph, "--target", "compute"),
                List.of("nodes", "perlin"),
                List.of("compare", node, "--size", "2", "-o", scratch));
        int worst = 0;
        for (List<String> line : lines) {
            worst = Math.max(worst, Main.run(terminal, line.toArray(String[]::new)));
        }
        return worst;
    }
}
