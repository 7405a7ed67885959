package dev.texloom.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.runtime.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import javax.imageio.ImageIO;

/** The pictures in the docs are also the snapshots, so they cannot drift from what the nodes draw. */
final class Snapshots {
    /** Drivers round differently, and may put a pixel on the other side of a hard edge. */
    private static final int ALLOWED_LEVELS = 2;

    private static final double ALLOWED_SHARE = 0.005;
    private static final int GAP = 4;

    private Snapshots() {}

    /** Pictures of one size side by side, in eight bits, with clear gaps between them. */
    static BufferedImage row(Collection<Picture> pictures) {
        Picture first = pictures.iterator().next();
        int stride = first.width() + GAP;
        BufferedImage image =
                new BufferedImage(pictures.size() * stride - GAP, first.height(), BufferedImage.TYPE_INT_ARGB);
        int left = 0;
        for (Picture picture : pictures) {
            for (int y = 0; y < picture.height(); y++) {
                for (int x = 0; x < picture.width(); x++) {
                    image.setRGB(left + x, picture.height() - 1 - y, argb(picture, x, y));
                }
            }
            left += stride;
        }
        return image;
    }

    /** An update leaves alone a file that still matches, so that it changes only what has changed. */
    static void assertMatches(Path file, BufferedImage drawn) throws IOException {
        if (Checkout.UPDATING && shareApart(file, drawn) > ALLOWED_SHARE) {
            Files.createDirectories(file.getParent());
            ImageIO.write(drawn, "png", file.toFile());
        }
        assertThat(shareApart(file, drawn))
                .as("the share of pixels unlike %s; %s", file, Checkout.HOW_TO_UPDATE)
                .isLessThanOrEqualTo(ALLOWED_SHARE);
    }

    private static double shareApart(Path file, BufferedImage drawn) throws IOException {
        if (!Files.exists(file)) {
            return 1;
        }
        BufferedImage kept = ImageIO.read(file.toFile());
        if (kept.getWidth() != drawn.getWidth() || kept.getHeight() != drawn.getHeight()) {
            return 1;
        }
        int apart = 0;
        for (int y = 0; y < kept.getHeight(); y++) {
            for (int x = 0; x < kept.getWidth(); x++) {
                apart += levelsApart(kept.getRGB(x, y), drawn.getRGB(x, y)) > ALLOWED_LEVELS ? 1 : 0;
            }
        }
        return (double) apart / (kept.getWidth() * kept.getHeight());
    }

    private static int levelsApart(int a, int b) {
        int largest = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            largest = Math.max(largest, Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)));
        }
        return largest;
    }

    private static int argb(Picture picture, int x, int y) {
        int argb = 0;
        for (int channel : new int[] {3, 0, 1, 2}) {
            float value = picture.get(x, y, channel);
            if (!Float.isFinite(value)) {
                throw new AssertionError(value + " at " + x + ", " + y);
            }
            argb = (argb << Byte.SIZE) | Math.round(255 * Math.max(0, Math.min(1, value)));
        }
        return argb;
    }
}
