package dev.texloom.compiler.check;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case in {@code check/} is a node with mistakes; beside the cases lies all that is said of them. */
class MistakesTest {
    @ParameterizedTest
    @ValueSource(strings = {"names.glsl", "types.glsl", "calls.glsl", "declarations.glsl"})
    void messagesMatchTheirSnapshot(String name) throws IOException {
        Checking.assertSnapshot("check/" + name, text -> Checking.messages(Checking.HEAD + "\n" + text));
    }
}
