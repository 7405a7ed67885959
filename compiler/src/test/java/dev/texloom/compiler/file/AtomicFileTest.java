package dev.texloom.compiler.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aDraftThatIsGivenUpLeavesOnlyTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        try (AtomicFile atomic = AtomicFile.create(file)) {
            Files.writeString(atomic.draft(), "half");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, "new".getBytes(UTF_8));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        assertThat(AtomicFile.isAmong(link, List.of(folder.resolve("absent"), file)))
                .isTrue();
    }

    @Test
    void makesFoldersAndSaysWhyItCannot() throws IOException {
        Path file = folder.resolve("deep/er/a");
        AtomicFile.write(file, "new".getBytes(UTF_8));
        assertThat(file).hasContent("new");
        assertThatThrownBy(() -> AtomicFile.write(file.resolve("b"), new byte[0]))
                .isInstanceOfSatisfying(
                        IOException.class,
                        failure -> assertThat(AtomicFile.reason(failure)).endsWith("a` is not a folder"));
        assertThatThrownBy(() -> AtomicFile.write(folder, new byte[0])).hasMessageEndingWith("it is a folder");
    }
}
