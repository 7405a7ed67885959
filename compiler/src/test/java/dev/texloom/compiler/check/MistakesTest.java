package dev.texloom.compiler.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case in {@code check/} is a node with mistakes; beside the cases lies all that is said of them. */
class MistakesTest {
    @ParameterizedTest
    @ValueSource(strings = {"names.glsl", "types.glsl", "calls.glsl", "declarations.glsl"})
    void messagesMatchTheirSnapshot(String name) throws IOException {
        Checking.assertSnapshot("check/" + name, text -> Checking.messages(Checking.HEAD + "\n" + text));
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        String said = Checking.messages(Checking.HEAD + "void main() {\n" + "color = uv;\n".repeat(1000) + "}");
        assertThat(said.lines().filter(line -> line.contains("error["))).hasSize(50);
        assertThat(said).contains("further errors");
    }

    @Test
    void structsNestOnlySoDeep() {
        StringBuilder text = new StringBuilder(Checking.HEAD + "struct S0 { float a; };\n");
        for (int i = 1; i < 1000; i++) {
            text.append("struct S" + i + " { S" + (i - 1) + " a; };\n");
        }
        assertThat(Checking.messages(text + "void main() { S999 s; }"))
                .startsWith("a.glsl:257:1: error[limit-exceeded]")
                .containsOnlyOnce("error[");
    }

    @Test
    void anArrayWithEmptyBracketsNeedsConstantIndices() {
        assertThat(Checking.messages(Checking.HEAD + "float a[]; void main() { a[1] = 1.0; color.r = a[int(uv.x)]; }"))
                .startsWith("a.glsl:1:35: error[bad-array-size]");
    }
}
