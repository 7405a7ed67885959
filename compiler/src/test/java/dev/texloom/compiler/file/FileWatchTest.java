package dev.texloom.compiler.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A change that is missed shows as a wait without end, hence the timeout. */
@Timeout(60)
class FileWatchTest {
    @TempDir
    Path folder;

    private final FileWatch watch = new FileWatch();

    @Test
    void seesWhatHappensBetweenTheStartOfACompileAndTheWait() throws Exception {
        Path file = Files.writeString(folder.resolve("a.h"), "old");
        Path missing = folder.resolve("b.txt");
        List<Path> paths = List.of(file, missing, folder);
        watch.begin();
        assertThat(watch.covers(paths)).isFalse();
        watch.awaitChange(paths);
        watch.begin();
        assertThat(watch.covers(paths)).isTrue();
        Files.writeString(missing, "appeared");
        watch.awaitChange(paths);
        watch.begin();
        Files.writeString(file, "edited");
        watch.awaitChange(paths);
        watch.begin();
        Files.writeString(folder.resolve("c.tgraph"), "new in a used folder");
        watch.awaitChange(paths);

        watch.begin();
        Files.writeString(folder.resolve("notes.txt"), "of no concern");
        Thread waiter = Thread.currentThread();
        CompletableFuture.delayedExecutor(400, TimeUnit.MILLISECONDS).execute(waiter::interrupt);
        assertThatThrownBy(() -> watch.awaitChange(paths)).isInstanceOf(InterruptedException.class);
    }
}
