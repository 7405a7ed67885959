package dev.texloom.editor;

import com.sun.net.httpserver.HttpServer;
import dev.texloom.editor.http.Guard;
import dev.texloom.editor.http.Routes;
import dev.texloom.editor.language.LanguageService;
import dev.texloom.editor.workspace.GestureWarmUp;
import dev.texloom.editor.workspace.Workspace;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A server on loopback that serves the editor for one folder until it is closed. */
public final class EditorServer implements AutoCloseable {
    private final HttpServer server;
    private final Guard guard;
    private final Workspace workspace;
    private final Routes routes;
    private final ExecutorService handlers =
            Executors.newCachedThreadPool(LanguageService.threads("texloom-editor-request"));

    private EditorServer(HttpServer server, Path opened, List<Path> libraries) throws IOException {
        this.server = server;
        this.guard = new Guard(server.getAddress().getPort());
        this.workspace = Workspace.open(opened);
        this.routes = new Routes(workspace, opened, libraries, guard);
        server.createContext("/", routes);
        server.setExecutor(handlers);
        server.start();
        handlers.execute(() -> {
            // The palette and completion need them all.
            workspace.language().libraryNodes();
            GestureWarmUp.run(workspace);
        });
    }

    /**
     * Starts serving a folder, or a file and its folder. The file may have errors; the page shows them.
     *
     * @param port zero for any that is free
     * @param libraries other tools' folders of nodes, for opening their projects
     * @throws IOException if the port cannot be had
     */
    public static EditorServer start(Path opened, int port, List<Path> libraries) throws IOException {
        // Otherwise each answer's body waits some 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        return new EditorServer(HttpServer.create(new InetSocketAddress(loopback, port), 0), opened, libraries);
    }

    /** Where the page is. The address holds the token, without which nothing can be read or saved. */
    public URI address() {
        return URI.create(guard.address());
    }

    @Override
    public void close() {
        server.stop(0);
        handlers.shutdownNow();
        routes.close();
        workspace.close();
    }
}
