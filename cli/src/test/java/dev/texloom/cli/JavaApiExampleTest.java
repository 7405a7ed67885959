package dev.texloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the example of the manual as it stands, and runs it as a program of its own on the class path. */
class JavaApiExampleTest {
    @TempDir
    Path folder;

    @Test
    void theExampleCompilesAndRuns() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("texloom.root"), "docs/java-api.md"));
        int start = page.indexOf("```java\n") + "```java\n".length();
        Path source =
                Files.writeString(folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
        String classPath = String.join(
                File.pathSeparator,
                System.getProperty("jdk.module.path", folder.toString()),
                System.getProperty("java.class.path"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        Run run = Run.process(folder, Map.of(), java, "-cp", classPath, source, folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).isEqualToIgnoringNewLines("wear = 0.4");
        assertThat(folder.resolve("wall.comp")).content().contains("local_size_x");
        assertThat(folder.resolve("wall_normal.png")).isNotEmptyFile();
    }
}
