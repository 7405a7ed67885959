package dev.texloom.preview.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.texloom.compiler.file.AtomicFile;
import dev.texloom.compiler.json.Json;
import dev.texloom.preview.edit.EditException;
import dev.texloom.preview.live.LiveFile;
import dev.texloom.preview.live.Reports;
import dev.texloom.preview.live.StaleException;
import dev.texloom.preview.live.Version;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/** Answers the page. Its own files are for anyone on this machine; all that tells of the user's files needs the token. */
public final class Routes implements HttpHandler {
    private static final int MAX_FORM_BYTES = 1 << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(25);

    private final LiveFile live;
    private final Guard guard;
    private final Page page;
    private final String policy;

    public Routes(LiveFile live, Guard guard) throws IOException {
        this.live = live;
        this.guard = guard;
        this.page = new Page();
        this.policy = page.policy();
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Security-Policy", policy);
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            answer(exchange).send(exchange);
        }
    }

    private Reply answer(HttpExchange exchange) {
        try {
            return route(exchange);
        } catch (IllegalArgumentException malformed) {
            return Reply.error(400, "the request is malformed: " + malformed.getMessage());
        } catch (EditException unfit) {
            return Reply.error(422, String.valueOf(unfit.getMessage()));
        } catch (StaleException stale) {
            return Reply.error(409, String.valueOf(stale.getMessage()));
        } catch (IOException failure) {
            return Reply.error(500, AtomicFile.reason(failure));
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            return Reply.error(503, "the preview has ended");
        } catch (RuntimeException bug) {
            return Reply.error(500, "this is a bug in Texloom: " + bug);
        }
    }

    private Reply route(HttpExchange exchange) throws IOException, EditException, StaleException, InterruptedException {
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        String method = exchange.getRequestMethod();
        if (!guard.isLocal(exchange.getRequestHeaders())) {
            return Reply.error(403, "the preview answers only its own page, at the address that it printed");
        }
        if (!path.startsWith("/api/")) {
            return method.equals("GET") || method.equals("HEAD") ? page.get(path) : Reply.error(405, "use GET");
        }
        if (!guard.hasToken(exchange.getRequestHeaders())) {
            return Reply.error(403, "open the whole address that `texloom preview` printed, with its token");
        }
        return switch (method + " " + path) {
            case "GET /api/state" -> Reply.json(live.awaitState(query(exchange).number("after"), PATIENCE));
            case "GET /api/picture" -> picture(query(exchange));
            case "POST /api/compile" -> compile(body(exchange));
            case "POST /api/save" -> save(body(exchange));
            default -> Reply.error(404, "there is no such route");
        };
    }

    private Reply picture(Form form) throws IOException, StaleException {
        Optional<Path> file = version(form).pictures().find(form.text("input"));
        return file.isPresent()
                ? new Reply(200, "application/octet-stream", Files.readAllBytes(file.get()))
                : Reply.error(404, "it is missing, or is not a PNG, JPEG, GIF or BMP file");
    }

    private Reply compile(Form form) throws EditException, StaleException {
        return Reply.json(Reports.compiled(version(form).compile(form.values(), form.options())));
    }

    private Reply save(Form form) throws IOException, EditException, StaleException {
        version(form).save(form.values());
        return Reply.json(Json.object());
    }

    private Version version(Form form) throws StaleException {
        return live.version(form.number("version"));
    }

    private static Form query(HttpExchange exchange) {
        return new Form(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
    }

    private static Form body(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(MAX_FORM_BYTES + 1);
        if (bytes.length > MAX_FORM_BYTES) {
            throw new IllegalArgumentException("it is longer than " + MAX_FORM_BYTES + " bytes");
        }
        return new Form(new String(bytes, StandardCharsets.UTF_8));
    }
}
