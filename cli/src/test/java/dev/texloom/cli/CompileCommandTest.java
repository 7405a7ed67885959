package dev.texloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileCommandTest {
    @TempDir
    Path folder;

    private Path good;
    private Path bad;

    @BeforeEach
    void writeGraphs() throws IOException {
        good = Files.writeString(
                folder.resolve("good.tgraph"),
                "param float wear = 0.5;\noutput albedo = uv.x * wear;\noutput height = uv.y;\n");
        bad = Files.writeString(folder.resolve("bad.tgraph"), "output color = vu;\n");
    }

    @Test
    void printsOneShaderOrWritesTheSameBytes() {
        Run printed = Run.of("compile", good);
        assertThat(printed.out()).contains("#version 330", "uniform float wear", "out vec4 albedo");
        assertThat(Run.of("compile", good, "-o", folder.resolve("new/a.txt"))).isEqualTo(new Run(0, "", ""));
        assertThat(folder.resolve("new/a.txt")).hasContent(printed.out());
        Run.of("compile", good, "-o", folder.resolve("new"));
        assertThat(folder.resolve("new/good.frag")).hasContent(printed.out());
    }

    @Test
    void oneFilesErrorsDoNotStopTheOthersOrTouchItsOldShader() throws IOException {
        Path old = Files.writeString(folder.resolve("bad.comp"), "old");
        Run run = Run.of("compile", bad, good, "--target", "compute", "-o", folder);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("bad.tgraph:1:16: error[");
        assertThat(old).hasContent("old");
        assertThat(folder.resolve("good.comp")).content().contains("local_size_x");
    }

    @Test
    void setsParametersAndChoosesOutputs() {
        assertThat(Run.of("compile", good, "--set", "wear=0.125", "--only", "albedo")
                        .out())
                .contains("0.125")
                .doesNotContain("uniform float wear", "height");
        assertThat(Run.of("compile", good, "--only", "albeda").status()).isEqualTo(2);
    }

    @Test
    void dumpsTheIrInPlaceOfTheShader() {
        assertThat(Run.of("compile", good, "--dump-ir").out()).contains("wear").doesNotContain("#version");
        Run.of("compile", good, "--dump-ir", "-o", folder);
        assertThat(folder.resolve("good.ir")).isNotEmptyFile();
    }

    @Test
    void neverWritesOverASource() throws IOException {
        String source = "out vec4 color; void main() { color = vec4(1); }";
        Path node = Files.writeString(folder.resolve("white.frag"), source);
        Run run = Run.of("compile", node, good, "-o", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("white.frag` is a source file");
        assertThat(node).hasContent(source);
    }

    @Test
    void aFileThatCannotBeReadOrWrittenIsNamed() {
        Run unread = Run.of("compile", folder.resolve("gone.tgraph"));
        assertThat(unread.status()).isOne();
        assertThat(unread.err()).contains("gone.tgraph");
        Run unwritten = Run.of("compile", good, "-o", bad.resolve("a.frag"));
        assertThat(unwritten.status()).isEqualTo(3);
        assertThat(unwritten.err()).contains("cannot write", "is not a folder");
    }

    @Test
    void coloursOnlyATerminalThatWantsIt() {
        assertThat(Run.onTerminal(Map.of(), "compile", bad).err()).contains("\u001b[");
        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), "compile", bad).err())
                .doesNotContain("\u001b");
        assertThat(Run.onTerminal(Map.of("TERM", "dumb"), "compile", bad).err()).doesNotContain("\u001b");
        assertThat(Run.of("compile", bad).err()).doesNotContain("\u001b");
    }
}
