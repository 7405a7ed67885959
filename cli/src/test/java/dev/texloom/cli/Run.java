package dev.texloom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a command line printed, and its status. */
record Run(int status, String out, String err) {
    /** Runs {@code texloom} in this process, into pipes. */
    static Run of(Object... arguments) {
        return of(false, Map.of(), arguments);
    }

    /** Runs {@code texloom} in this process, with standard error on a terminal. */
    static Run onTerminal(Map<String, String> environment, Object... arguments) {
        return of(true, environment, arguments);
    }

    private static Run of(boolean terminal, Map<String, String> environment, Object[] arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(out, err, false, terminal, name -> environment.getOrDefault(name, "")), words(arguments));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a program in a process of its own, with some more variables in its environment. */
    static Run process(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", null);
        Path err = Files.createTempFile("err", null);
        ProcessBuilder builder = new ProcessBuilder(words(command))
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                throw new AssertionError(builder.command() + " does not end");
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static String[] words(Object[] arguments) {
        return Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    }
}
