package dev.texloom.preview.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the page, which lie on the class path. */
final class Page {
    private static final String FOLDER = "/dev/texloom/preview/page/";
    private static final String INDEX = "index.html";
    private static final String IMPORT_MAP = "<script type=\"importmap\">";

    /** No folder has a dot in its name, so none is {@code ..}. */
    private static final Pattern PATH =
            Pattern.compile("/page/((?:[a-z]+/)?[A-Za-z][A-Za-z.-]*\\.(js|css|svg|glsl|vert))");

    private static final Map<String, String> TYPES = Map.of(
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "glsl",
            "text/plain",
            "vert",
            "text/plain");

    private final byte[] index;

    Page() throws IOException {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(FOLDER + INDEX))) {
            index = stream.readAllBytes();
        }
    }

    Reply get(String path) throws IOException {
        if (path.equals("/")) {
            return new Reply(200, "text/html; charset=utf-8", index);
        }
        Matcher matcher = PATH.matcher(path);
        try (InputStream stream =
                matcher.matches() ? Page.class.getResourceAsStream(FOLDER + matcher.group(1)) : null) {
            return stream == null
                    ? Reply.error(404, "there is no such page")
                    : new Reply(200, TYPES.get(matcher.group(2)) + "; charset=utf-8", stream.readAllBytes());
        }
    }

    /** The content security policy: our own files, and the import map, which has to stand inline. */
    String policy() {
        String html = new String(index, StandardCharsets.UTF_8);
        int start = html.indexOf(IMPORT_MAP) + IMPORT_MAP.length();
        // A browser hashes the text after it has made every line end in a line feed.
        String map = html.substring(start, html.indexOf("</script>", start)).replace("\r\n", "\n");
        return "default-src 'self'; script-src 'self' 'sha256-" + sha256(map)
                + "'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    private static String sha256(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
