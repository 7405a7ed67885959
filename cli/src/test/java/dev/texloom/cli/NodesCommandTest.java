package dev.texloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Node;
import dev.texloom.api.Texloom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodesCommandTest {
    @Test
    void listsTheWholeLibraryByGroup() {
        Run text = Run.of("nodes");
        Run json = Run.of("nodes", "--format", "json");
        assertThat(text.status()).isZero();
        assertThat(text.out()).containsPattern("(?m)^noise\n(?:  .*\n)*?  perlin +\\w");
        assertThat(text.out().lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(120));
        assertThat(json.out()).startsWith("[\n  {\n    \"name\": ");
        for (String name : Texloom.libraryNames()) {
            assertThat(text.out()).contains("\n  " + name + " ");
            assertThat(json.out()).contains("{\n    \"name\": \"" + name + "\"");
        }
    }

    @Test
    void describesANode(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("fade.glsl"), """
                /// Dims an image.
                /// @group color
                /// @tileable

                /// What to dim.
                /// @type gray
                uniform sampler2D source;
                /// How much.
                /// @range 0 0.3
                uniform float amount = 0.1;
                /// @options soft hard
                uniform int mode = 1;
                in vec2 uv;
                out float value;
                void main() { value = texture(source, uv).r * amount * float(mode); }
                """);
        assertThat(Run.of("nodes", file).out()).isEqualTo("""
                fade (color, tileable)
                  Dims an image.

                inputs
                  source  gray  What to dim.

                parameters
                  float amount = 0.1  0 to 0.3  How much.
                  int mode = hard               One of soft, hard.

                outputs
                  float value

                call
                  let my_fade = fade(source: uv.x, amount: 0.1, mode: hard);
                """);
    }

    @Test
    void everyCallToPasteCompiles() {
        StringBuilder graph = new StringBuilder();
        for (String name : Texloom.libraryNames()) {
            Node node = Texloom.libraryNode(name).orElseThrow();
            graph.append("output my_" + name + " = " + NodeText.call(node) + ";\n");
        }
        assertThat(Texloom.load(Path.of("pasted.tgraph"), graph.toString())
                        .orElseThrow()
                        .outputs())
                .hasSameSizeAs(Texloom.libraryNames());
    }

    @Test
    void suggestsANameThatIsMisspelt() {
        Run run = Run.of("nodes", "perlni");
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("did you mean `perlin`");
    }
}
