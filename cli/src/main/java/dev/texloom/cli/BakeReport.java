package dev.texloom.cli;

import dev.texloom.runtime.Baked;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What {@code compile --bake} prints: the textures, and what stayed live and why. */
final class BakeReport {
    /** Instances with a smaller share of the shader's work are only counted. */
    private static final double LEAST_SHARE = 0.02;

    private BakeReport() {}

    static String of(Baked baked) {
        String name = baked.shader().name();
        long bytes =
                baked.textures().stream().mapToLong(Baked.BakedTexture::bytes).sum();
        int count = baked.textures().size();
        StringBuilder text = new StringBuilder(
                count == 0
                        ? name + ": nothing is worth baking\n"
                        : name + ": baked " + count + (count == 1 ? " texture, " : " textures, ") + size(bytes) + "\n\n"
                                + textures(baked));
        if (!baked.unbounded().isEmpty()) {
            text.append("\n  A `@range` on `" + String.join("`, `", baked.unbounded()) + "` may allow fewer bits.\n");
        }
        return baked.live().isEmpty() ? text.toString() : text + "\n" + live(baked.live());
    }

    private static String textures(Baked baked) {
        TextTable table = new TextTable("lllrl").row("texture", "texels", "format", "memory", "holds");
        for (Baked.BakedTexture texture : baked.textures()) {
            table.row(
                    String.valueOf(texture.input().file().orElseThrow().getFileName()),
                    texture.picture().width() + "x" + texture.picture().height(),
                    texture.format(),
                    size(texture.bytes()),
                    contents(texture));
        }
        return table.text();
    }

    /** Values that have no names go by their instance's, as in {@code relief (3 values)}. */
    private static String contents(Baked.BakedTexture texture) {
        return texture.channels().stream()
                .distinct()
                .map(name -> {
                    int count = Collections.frequency(texture.channels(), name);
                    return count == 1 ? name : name + " (" + count + " values)";
                })
                .collect(Collectors.joining(", "));
    }

    private static String live(List<Baked.LiveInstance> live) {
        TextTable table = new TextTable("lrl").row("still live", "work", "because it");
        List<Baked.LiveInstance> shown = live.stream()
                .filter(instance -> instance.share() >= LEAST_SHARE)
                .toList();
        shown.forEach(instance -> table.row(instance.name(), percent(instance.share()), instance.reason()));
        if (shown.size() < live.size()) {
            double rest =
                    1 - shown.stream().mapToDouble(Baked.LiveInstance::share).sum();
            table.row(live.size() - shown.size() + " more", percent(rest), "");
        }
        return table.text();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.0f%%", 100 * share);
    }

    private static String size(long bytes) {
        return bytes < 1 << 20
                ? String.format(Locale.ROOT, "%.0f KiB", Math.ceil(bytes / 1024.0))
                : String.format(Locale.ROOT, "%.1f MiB", bytes / 1048576.0);
    }
}
