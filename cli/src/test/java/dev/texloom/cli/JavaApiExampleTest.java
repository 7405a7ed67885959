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
    private static final Path ROOT = Path.of(System.getProperty("texloom.root"));

    @TempDir
    Path folder;

    @Test
    void theManualsExampleCompilesAndRuns() throws Exception {
        assertThat(runExample("docs/java-api.md", folder)).isEqualToIgnoringNewLines("wear = 0.4");
        assertThat(folder.resolve("wall.comp")).content().contains("local_size_x");
        assertThat(folder.resolve("wall_normal.png")).isNotEmptyFile();
    }

    @Test
    void theReadmesExampleCompilesAndRuns() throws Exception {
        assertThat(runExample("README.md", ROOT.resolve("examples/bricks.tgraph")))
                .startsWith("#version")
                .contains("out vec4 albedo;");
    }

    private String runExample(String name, Path argument) throws Exception {
        String page = Files.readString(ROOT.resolve(name));
        int start = page.indexOf("```java\n") + "```java\n".length();
        Path source =
                Files.writeString(folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
        String classPath = String.join(
                File.pathSeparator,
                System.getProperty("jdk.module.path", folder.toString()),
                System.getProperty("java.class.path"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        Run run = Run.process(folder, Map.of(), java, "-cp", classPath, source, argument);

        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}
