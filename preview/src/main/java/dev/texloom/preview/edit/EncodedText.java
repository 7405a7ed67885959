package dev.texloom.preview.edit;

import dev.texloom.grammar.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splices a file's bytes without encoding its text again, which would lose line endings, odd spaces and bytes that are
 * not valid.
 *
 * <p>Decoding keeps every visible ASCII character and makes up none, so the n-th of them in the text is the n-th code
 * unit of such a value in the bytes. Tokens begin and end with such characters.
 */
public final class EncodedText {
    /** The forms that ASCII takes in the encodings that a source file may have. */
    private enum Unit {
        BYTE(StandardCharsets.US_ASCII, 1, 0),
        SHORT_LITTLE(StandardCharsets.UTF_16LE, 2, 0),
        SHORT_BIG(StandardCharsets.UTF_16BE, 2, 1),
        INT_LITTLE(Charset.forName("UTF-32LE"), 4, 0),
        INT_BIG(Charset.forName("UTF-32BE"), 4, 3);

        private final Charset charset;
        private final int width;
        private final int lowByte;

        Unit(Charset charset, int width, int lowByte) {
            this.charset = charset;
            this.width = width;
            this.lowByte = lowByte;
        }

        int[] visibleOffsets(byte[] bytes) {
            return IntStream.range(0, bytes.length / width)
                    .map(unit -> unit * width)
                    .filter(at -> isVisible(bytes[at + lowByte])
                            && IntStream.range(0, width).allMatch(i -> i == lowByte || bytes[at + i] == 0))
                    .toArray();
        }
    }

    private EncodedText() {}

    /** The bytes that decode to the spliced text; empty if the file is so damaged that there are none. */
    public static Optional<byte[]> splice(byte[] bytes, List<Splice> splices) {
        String text = decode(bytes);
        String wanted = Splice.apply(text, splices);
        for (Unit unit : Unit.values()) {
            int[] offsets = unit.visibleOffsets(bytes);
            if (offsets.length == visible(text, 0, text.length())) {
                byte[] result = splice(bytes, unit, offsets, text, splices);
                if (decode(result).equals(wanted)) {
                    return Optional.of(result);
                }
            }
        }
        return Optional.empty();
    }

    /** The text as the compiler sees it. */
    public static String decode(byte[] bytes) {
        return SourceFile.decode("", bytes).text();
    }

    private static byte[] splice(byte[] bytes, Unit unit, int[] offsets, String text, List<Splice> splices) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        int copied = 0;
        int counted = 0;
        int seen = 0;
        for (Splice splice : splices) {
            int first = seen + visible(text, counted, splice.start());
            seen = first + visible(text, splice.start(), splice.end());
            counted = splice.end();
            int end = offsets[seen - 1] + unit.width;
            int start = seen == first ? end : offsets[first];
            result.write(bytes, copied, start - copied);
            result.writeBytes(splice.text().getBytes(unit.charset));
            copied = end;
        }
        result.write(bytes, copied, bytes.length - copied);
        return result.toByteArray();
    }

    private static int visible(String text, int from, int to) {
        return (int)
                text.substring(from, to).chars().filter(EncodedText::isVisible).count();
    }

    private static boolean isVisible(int character) {
        return character > ' ' && character <= '~';
    }
}
