package dev.texloom.preview.live;

import dev.texloom.api.Input;
import dev.texloom.compiler.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files that a graph names for its inputs. A graph can name any file, so only pictures are handed out. */
public final class Pictures {
    /** How PNG, JPEG, GIF and BMP files begin. */
    private static final List<String> SIGNATURES = List.of("\u0089PNG\r\n", "\u00ff\u00d8\u00ff", "GIF8", "BM");

    private static final int SIGNATURE_LENGTH = 6;

    private final List<Input> inputs;

    Pictures(List<Input> inputs) {
        this.inputs = inputs;
    }

    List<Path> files() {
        return inputs.stream().flatMap(input -> input.file().stream()).toList();
    }

    /** The file of an input, if it is there and is a picture. */
    public Optional<Path> find(String input) {
        return inputs.stream()
                .filter(candidate -> candidate.name().equals(input))
                .flatMap(found -> found.file().stream())
                .filter(Pictures::isPicture)
                .findFirst();
    }

    /** An input's {@code stamp} changes when its file does. */
    List<Json> describe() {
        return inputs.stream()
                .map(input -> Json.object()
                        .put("name", input.name())
                        .put("type", input.portType())
                        .put("file", input.file().map(Path::toString))
                        .put("stamp", input.file().map(Pictures::stamp)))
                .toList();
    }

    private static String stamp(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }

    private static boolean isPicture(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream stream = Files.newInputStream(file)) {
            String start = new String(stream.readNBytes(SIGNATURE_LENGTH), StandardCharsets.ISO_8859_1);
            return SIGNATURES.stream().anyMatch(start::startsWith);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
