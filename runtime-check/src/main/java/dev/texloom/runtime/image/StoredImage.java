package dev.texloom.runtime.image;

import dev.texloom.compiler.file.AtomicFile;
import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.runtime.Picture;
import dev.texloom.runtime.report.Fault;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A PNG or JPEG file as it was read: each sample over the largest that it could be, with no gamma or colour profile.
 *
 * @param top the largest sample: 255, or 65,535 in a file of 16 bits
 */
public record StoredImage(Picture picture, int top) {
    /** The floats, and the decoder's own copy at 16 bits a sample. */
    private static final int BYTES_PER_PIXEL = 24;

    private static final byte[] PROFILE_LABEL = "ICC_PROFILE".getBytes(StandardCharsets.US_ASCII);

    /** Reads a file, or throws a refusal that names it. */
    public static StoredImage read(Path file) {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            String format = formatOf(bytes);
            InputStream content =
                    format.equals("jpeg") ? new ByteArrayInputStream(withoutProfile(bytes.readAllBytes())) : bytes;
            ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
            try (ImageInputStream stream = new MemoryCacheImageInputStream(content)) {
                reader.setInput(stream, true);
                return of(decode(reader));
            } finally {
                reader.dispose();
            }
        } catch (IOException failure) {
            throw Fault.BAD_IMAGE.refusal("cannot read `" + file + "`: " + AtomicFile.reason(failure));
        }
    }

    /** The sample that stands for a value in a file; NaN becomes 0. */
    static int level(float value, int top) {
        return (int) (Math.max(0, Math.min(1, value)) * (double) top + 0.5);
    }

    /** A picture as a file like this one would hold it, except that NaN stays, so that it still is a difference. */
    public Picture rounded(Picture drawn) {
        float[] values = new float[drawn.values().remaining()];
        drawn.values().get(values);
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isNaN(values[i]) ? values[i] : level(values[i], top) / (float) top;
        }
        return Picture.wrap(drawn.width(), drawn.height(), values);
    }

    private static String formatOf(InputStream bytes) throws IOException {
        bytes.mark(2);
        int signature = (bytes.read() << Byte.SIZE) | bytes.read();
        bytes.reset();
        return switch (signature) {
            case 0x8950 -> "png";
            case 0xFFD8 -> "jpeg";
            default -> throw new IOException("it is neither a PNG nor a JPEG file");
        };
    }

    private static BufferedImage decode(ImageReader reader) throws IOException {
        // The JPEG reader makes up the rest of a file that is cut short, and only warns.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        try {
            requireRoom(reader.getWidth(0), reader.getHeight(0));
            BufferedImage image = reader.read(0);
            if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
                throw new IOException("it is in CMYK, not RGB");
            }
            if (warnings.stream().anyMatch(warning -> warning.contains("premature") || warning.contains("truncated"))) {
                throw new IOException("it is cut short");
            }
            return image;
        } catch (IIOException | RuntimeException damaged) {
            throw new IOException(
                    "it is damaged, or of a kind that Java cannot decode (" + damaged.getMessage() + ")", damaged);
        }
    }

    private static void requireRoom(int width, int height) throws IOException {
        if (Math.max(width, height) > Limit.PICTURE_SIZE.value()) {
            throw new IOException("it is " + Limit.PICTURE_SIZE.exceeded(null).message());
        }
        long needed = (long) width * height * BYTES_PER_PIXEL;
        if (needed > Runtime.getRuntime().maxMemory() / 3 * 2) {
            throw new IOException(
                    "its " + width + "x" + height + " pixels need a Java heap of " + ((2 * needed) >> 20) + " MB");
        }
    }

    /** ImageIO converts a JPEG from its profile to sRGB and cannot be told not to, so the profile's label is spoilt. */
    private static byte[] withoutProfile(byte[] jpeg) {
        for (int label = 4; label + PROFILE_LABEL.length <= jpeg.length; label++) {
            boolean inSegment = jpeg[label - 4] == (byte) 0xFF && jpeg[label - 3] == (byte) 0xE2;
            if (inSegment
                    && Arrays.equals(
                            jpeg, label, label + PROFILE_LABEL.length, PROFILE_LABEL, 0, PROFILE_LABEL.length)) {
                jpeg[label] = 0;
            }
        }
        return jpeg;
    }

    /** Reads the raster, because {@link BufferedImage#getRGB} applies a gamma to grey and drops bits. */
    private static StoredImage of(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int top = model.getComponentSize(0) > Byte.SIZE ? 0xFFFF : 0xFF;
        int width = image.getWidth();
        int bands = image.getRaster().getNumBands();
        int[] samples = new int[width * bands];
        float[] values = new float[width * image.getHeight() * Picture.CHANNELS];
        for (int y = image.getHeight() - 1, next = 0; y >= 0; y--) {
            image.getRaster().getPixels(0, y, width, 1, samples);
            for (int pixel = 0; pixel < samples.length; pixel += bands) {
                for (int channel = 0; channel < Picture.CHANNELS; channel++) {
                    values[next++] = sample(model, samples, pixel, channel, top) / (float) top;
                }
            }
        }
        return new StoredImage(Picture.wrap(width, image.getHeight(), values), top);
    }

    private static int sample(ColorModel model, int[] samples, int pixel, int channel, int top) {
        boolean alpha = channel == Picture.CHANNELS - 1;
        if (model instanceof IndexColorModel palette) {
            return (palette.getRGB(samples[pixel]) >> (alpha ? 24 : 16 - Byte.SIZE * channel)) & 0xFF;
        }
        int colors = model.getNumColorComponents();
        if (alpha) {
            return model.hasAlpha() ? samples[pixel + colors] : top;
        }
        return samples[pixel + Math.min(channel, colors - 1)];
    }
}
