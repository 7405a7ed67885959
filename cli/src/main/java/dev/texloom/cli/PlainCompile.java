package dev.texloom.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Reads the usual spellings of {@code compile} without picocli, which takes longer to start than a graph does to
 * compile. Anything else, every mistake included, is left to {@link Commands}; a test holds the two to one meaning.
 */
final class PlainCompile {
    private PlainCompile() {}

    static Optional<Action> parse(String... arguments) {
        Iterator<String> words = List.of(arguments).iterator();
        if (!words.hasNext() || !words.next().equals("compile")) {
            return Optional.empty();
        }
        CompileCommand command = new CompileCommand();
        while (words.hasNext()) {
            String word = words.next();
            if (!word.startsWith("-")) {
                command.files.add(Destinations.path(word));
            } else if (word.equals("-O0") || word.equals("-O1") || word.equals("-O2")) {
                command.shader.level = word.substring("-O".length());
            } else if (!words.hasNext() || !set(command, word, words.next())) {
                return Optional.empty();
            }
        }
        return command.files.isEmpty() ? Optional.empty() : Optional.of(command);
    }

    private static boolean set(CompileCommand command, String option, String value) {
        switch (option) {
            case "-o", "--output" -> command.output = value;
            case "--target" -> command.target = value;
            case "--manifest" -> command.manifest = value;
            case "--depfile" -> command.depfile = value;
            case "--set" -> command.shader.values.add(value);
            case "--only" -> command.shader.outputs.add(value);
            default -> {
                return false;
            }
        }
        return !value.startsWith("-");
    }
}
