package dev.texloom.compiler.driver;

import dev.texloom.compiler.graph.FileKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Waits for a change to what a compile read. It looks at the files in turn rather than asking the system for events,
 * which network folders and containers do not deliver, and which editors that save by renaming confuse.
 *
 * <p>Call {@link #begin} before each compile and {@link #awaitChange} after it, so that a save during the compile is
 * not lost. Not thread-safe.
 */
public final class FileWatch {
    private static final long POLL_MILLIS = 40;

    /** Some file systems keep times to two seconds, so a file may be dated that long before it was saved. */
    private static final long CLOCK_GRAIN_MILLIS = 2000;

    /** What is known of a path without reading it. A folder's state is the nodes and graphs in it. */
    private record Stamp(long modified, String details) {
        static final Stamp MISSING = new Stamp(0, "");
    }

    private Map<Path, Stamp> before = Map.of();
    private long begun;

    /** Notes the state of the files that the last compile read. */
    public void begin() {
        begun = System.currentTimeMillis();
        before = stamps(before.keySet());
    }

    /** Returns once one of the paths is not as it was at {@link #begin}, and all have stopped changing. */
    public void awaitChange(Collection<Path> paths) throws InterruptedException {
        Map<Path, Stamp> seen = stamps(paths);
        boolean changed = changedWhileCompiling(seen);
        while (true) {
            Thread.sleep(POLL_MILLIS);
            Map<Path, Stamp> now = stamps(paths);
            boolean still = now.equals(seen);
            if (changed && still) {
                before = now;
                return;
            }
            changed |= !still;
            seen = now;
        }
    }

    /** Of a path that no earlier compile read, only its date can tell. */
    private boolean changedWhileCompiling(Map<Path, Stamp> after) {
        long now = System.currentTimeMillis();
        for (Map.Entry<Path, Stamp> entry : after.entrySet()) {
            Stamp earlier = before.get(entry.getKey());
            long modified = entry.getValue().modified();
            boolean coarse = modified % 1000 == 0;
            boolean recent = modified >= begun - (coarse ? CLOCK_GRAIN_MILLIS : POLL_MILLIS) && modified <= now;
            if (earlier == null ? recent : !earlier.equals(entry.getValue())) {
                return true;
            }
        }
        return false;
    }

    private static Map<Path, Stamp> stamps(Collection<Path> paths) {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path path : paths) {
            try {
                stamps.put(path, stamp(path));
            } catch (IOException | UncheckedIOException gone) {
                stamps.put(path, Stamp.MISSING);
            }
        }
        return stamps;
    }

    private static Stamp stamp(Path path) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        if (!file.isDirectory()) {
            FileTime modified = file.lastModifiedTime();
            String details = modified + " " + file.size() + " " + file.fileKey() + " " + Files.isReadable(path);
            return new Stamp(modified.toMillis(), details);
        }
        try (Stream<Path> entries = Files.list(path)) {
            return new Stamp(
                    0,
                    entries.map(entry -> String.valueOf(entry.getFileName()))
                            .filter(name -> FileKind.of(name) != FileKind.OTHER)
                            .sorted()
                            .collect(Collectors.joining("/", "/", "")));
        }
    }
}
