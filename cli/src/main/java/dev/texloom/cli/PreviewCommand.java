package dev.texloom.cli;

import dev.texloom.api.Status;
import dev.texloom.api.Texloom;
import dev.texloom.compiler.file.AtomicFile;
import dev.texloom.preview.Preview;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texloom preview}. */
@Command(
        name = "preview",
        customSynopsis = "texloom preview [OPTIONS] FILE",
        description = {
            "Show a graph or a node in the browser, and follow each save.",
            "Prints the page's address, opens it, and serves it until Ctrl+C."
        })
final class PreviewCommand implements Action {
    private static final int LAST_PORT = 65_535;

    @Parameters(paramLabel = "FILE", description = "A .tgraph file, or a node's GLSL file.")
    Path file = Path.of("");

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. Default: any that is free.")
    int port;

    @Option(names = "--no-open", description = "Only print the address.")
    boolean noOpen;

    @Override
    public Status run(Terminal terminal) {
        if (port < 0 || port > LAST_PORT) {
            throw new UsageException("there is no port " + port, "choose one from 1 to " + LAST_PORT);
        }
        // Errors within the file are for the page to show, but a wrong path would leave it nothing to follow.
        if (!Files.isRegularFile(file)) {
            return terminal.report(Texloom.load(file));
        }
        try (Preview preview = Preview.start(file, port)) {
            terminal.print(preview.address() + "\n");
            terminal.say("previewing " + file + "; press Ctrl+C to stop");
            if (!noOpen && !open(preview.address())) {
                terminal.say("no browser could be started; open the address in one");
            }
            new CountDownLatch(1).await();
        } catch (IOException failure) {
            terminal.error("cannot listen on port " + port + ": " + AtomicFile.reason(failure)
                    + "\n  help: choose another, or leave `--port` out to get one that is free");
            return Status.FAILURE;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Status.OK;
    }

    /** Java's own way to do this needs a window system, which the launcher turns off. */
    private static boolean open(URI address) throws InterruptedException {
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
        try {
            ProcessBuilder opener = new ProcessBuilder(command).redirectErrorStream(true);
            return opener.redirectOutput(Redirect.DISCARD).start().waitFor() == 0;
        } catch (IOException noOpener) {
            return false;
        }
    }
}
