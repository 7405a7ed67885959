package dev.texloom.grammar.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case in {@code mistakes/} is a file with mistakes; beside the cases lies all that is said of them. */
class SyntaxErrorTest {
    @ParameterizedTest
    @ValueSource(strings = {"statements.glsl", "declarations.glsl", "directives.glsl", "graphs.tgraph"})
    void messagesMatchTheirSnapshot(String name) throws IOException {
        Path cases = Path.of(System.getProperty("texloom.root"), "grammar/src/test/resources/mistakes", name);
        StringBuilder said = new StringBuilder();
        for (String text : Files.readString(cases).split("(?m)^// ----\n", -1)) {
            said.append(
                    Parsing.rendered(name.endsWith(".glsl") ? Parsing.nodeErrors(text) : Parsing.graphErrors(text)));
            said.append("----\n");
        }
        Path snapshot = cases.resolveSibling(name + ".txt");
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(snapshot, said);
        }
        assertThat(said.toString()).isEqualTo(Files.readString(snapshot));
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        assertThat(Parsing.nodeErrors("int a = ;\n".repeat(1000)).all()).hasSize(20);
        assertThat(Parsing.nodeErrors("#what\n".repeat(1000)).all()).hasSize(20);
        assertThat(Parsing.nodeErrors("int a = 09;\n".repeat(1000)).all()).hasSize(20);
    }
}
