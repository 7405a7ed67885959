package dev.texloom.grammar.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    private static final String TEXT = "// Dégradé €\nfloat a = 1.0;\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void decodesWithoutAMark(String charset) {
        assertThat(SourceFile.decode("a", TEXT.getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void decodesWithAMark(String charset) {
        byte[] bytes = (Character.toString(0xFEFF) + TEXT).getBytes(Charset.forName(charset));
        assertThat(SourceFile.decode("a", bytes).text()).isEqualTo(TEXT);
    }

    @Test
    void lineEndsAndSpacesAreMadePlain() {
        String pasted = "a\r\nb\rc\n" + Character.toString(0xA0) + "d" + Character.toString(0x200B);
        assertThat(SourceFile.of("a", pasted).text()).isEqualTo("a\nb\nc\n d");
    }

    @Test
    void columnsCountCodePoints() {
        SourceFile file = SourceFile.of("a", "\n" + Character.toString(0x1F600) + "x");
        assertThat(new Span(file, 3, 4)).hasToString("a:2:2");
    }
}
