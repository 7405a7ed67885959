package dev.texloom.preview;

import com.sun.net.httpserver.HttpServer;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.preview.http.Guard;
import dev.texloom.preview.http.Routes;
import dev.texloom.preview.live.LiveFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A server on loopback that shows one graph or node until it is closed. */
public final class Preview implements AutoCloseable {
    private final HttpServer server;
    private final Guard guard;
    private final LiveFile live;
    private final ExecutorService handlers =
            Executors.newCachedThreadPool(work -> new Thread(null, work, "texloom-preview-request", Limit.STACK_BYTES));

    private Preview(HttpServer server, Path file) throws IOException {
        this.server = server;
        this.guard = new Guard(server.getAddress().getPort());
        this.live = LiveFile.follow(file);
        server.createContext("/", new Routes(live, guard));
        server.setExecutor(handlers);
        server.start();
    }

    /**
     * Starts serving. The file may have errors; the page shows them.
     *
     * @param port zero for any that is free
     * @throws IOException if the port cannot be had
     */
    public static Preview start(Path file, int port) throws IOException {
        // Otherwise each answer's body waits some 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        return new Preview(HttpServer.create(new InetSocketAddress(loopback, port), 0), file);
    }

    /** Where the page is. The address holds the token, without which nothing can be read or saved. */
    public URI address() {
        return URI.create(guard.address());
    }

    @Override
    public void close() {
        server.stop(0);
        handlers.shutdownNow();
        live.close();
    }
}
