package dev.texloom.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Previews a copy of a file, and has a script use the page in Chromium. */
class PageTest {
    private static final Path SOURCES = Path.of(System.getProperty("texloom.root"), "preview/src/test");

    @ParameterizedTest
    @CsvSource({"editing.js, panel.tgraph", "viewing.js, material.tgraph", "node.js, tint.glsl"})
    void thePageWorks(String script, String previewed, @TempDir Path folder) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.list(SOURCES.resolve("graphs"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Path log = folder.resolve("log.txt");
        try (Preview preview = Preview.start(folder.resolve(previewed), 0)) {
            String path = SOURCES.resolve("browser").resolve(script).toString();
            Process node = new ProcessBuilder(List.of(
                            "node",
                            "--test-reporter=spec",
                            path,
                            preview.address().toString()))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                assertThat(node.waitFor(10, TimeUnit.MINUTES))
                        .as("the script ends")
                        .isTrue();
                String output = Files.readString(log);
                assertThat(node.exitValue()).withFailMessage(() -> output).isZero();
                assertThat(output).containsPattern("pass [1-9]");
            } finally {
                node.descendants().forEach(ProcessHandle::destroy);
                node.destroy();
            }
        }
    }
}
