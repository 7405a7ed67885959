package dev.texloom.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Diagnostic;
import dev.texloom.api.Graph;
import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.api.Texloom;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GlobalUseTest {
    /** A chain of functions, {@code main} included, each of which writes a global of its own. */
    private static Outcome<Graph> chain(int depth) {
        StringBuilder text = new StringBuilder("in vec2 uv; out vec4 color; float g1; void f1() { g1 = uv.x; }\n");
        for (int i = 2; i < depth; i++) {
            text.append("float g%1$d; void f%1$d() { f%2$d(); g%1$d = g%2$d; }\n".formatted(i, i - 1));
        }
        return Texloom.load(
                Path.of("chain.glsl"), text + "void main() { f%1$d(); color = vec4(g%1$d); }".formatted(depth - 1));
    }

    @Test
    void aChainNearTheLimitCompiles() {
        Shader shader = chain(600).orElseThrow().compile(Options.defaults()).orElseThrow();

        assertThat(shader.text()).contains("color = uv.xxxx;");
    }

    @Test
    void aLongerOneIsRefusedOnceAndByName() {
        assertThat(chain(3000).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly(
                        "past the global use limit of 200,000 globals used by functions or their callees, over all functions");
    }
}
