package dev.texloom.editor.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GestureWarmUpTest {
    @Test
    void editsEveryExampleAndLeavesTheFolderAlone(@TempDir Path folder) throws IOException {
        long graphs = Templates.list("examples").stream()
                .filter(name -> name.endsWith(".tgraph"))
                .count();
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(GestureWarmUp.run(workspace))
                    .isNotEmpty()
                    .hasSize((int) graphs)
                    .allMatch(text -> text.contains("output "));
            assertThat(workspace.revision()).isEqualTo(1);
        }
        assertThat(folder).isEmptyDirectory();
    }
}
