package dev.texloom.compiler.lint;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A code's page, in the form that {@link Code} describes. */
public record Explanation(String code, String text) {
    private static final String FOLDER = "META-INF/texloom/codes/";

    /** The page of a code of any module. */
    public static Optional<Explanation> of(String code) {
        if (!code.chars().allMatch(c -> c == '-' || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'))) {
            return Optional.empty();
        }
        try (InputStream page = Explanation.class.getClassLoader().getResourceAsStream(FOLDER + code + ".md")) {
            return page == null
                    ? Optional.empty()
                    : Optional.of(new Explanation(
                            code, new String(page.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its first paragraph, on one line. */
    public String summary() {
        int end = text.indexOf("\n\n");
        return (end < 0 ? text : text.substring(0, end)).strip().replace('\n', ' ');
    }
}
