package dev.texloom.cli;

import dev.texloom.api.Options;
import dev.texloom.runtime.Comparison;
import dev.texloom.runtime.Comparison.Cost;
import dev.texloom.runtime.Comparison.Divergence;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What {@code compare} prints for people.
 *
 * @param baseline what to call the expected side
 * @param manner what follows the level and the target, such as " baked"
 */
record ComparisonText(String baseline, Options options, String manner) {
    String of(Path file, String device, Comparison comparison) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%s: %s against %s, %dx%d, on %s\n",
                file,
                shader(),
                baseline,
                comparison.width(),
                comparison.height(),
                device));
        text.append('\n')
                .append(outputs(comparison))
                .append('\n')
                .append(costs(comparison))
                .append('\n');
        comparison.heatMaps().forEach(map -> text.append("  wrote ").append(map).append('\n'));
        if (comparison.isSpotCheck()) {
            long pixels = comparison.outputs().values().iterator().next().pixels();
            text.append(
                    "  -O0 is too slow to draw whole, so a spread of " + pixels + " pixels was checked, on the CPU.\n");
        }
        text.append(comparison.same() ? "  The pictures are the same.\n" : "  The pictures differ.\n");
        comparison.divergence().ifPresent(divergence -> text.append(divergence(divergence)));
        return text.toString();
    }

    private String shader() {
        return "-" + options.level() + " " + options.target() + manner;
    }

    private static String outputs(Comparison comparison) {
        TextTable table = new TextTable("lrrrl").row("output", "largest error", "PSNR", "differing pixels");
        comparison
                .outputs()
                .forEach((name, difference) -> table.row(
                        name,
                        error(difference.largestError()),
                        Double.isInfinite(difference.psnr())
                                ? "exact"
                                : String.format(Locale.ROOT, "%.1f dB", difference.psnr()),
                        String.format(Locale.ROOT, "%.3f%%", 100 * difference.share()),
                        difference.same() ? "same" : "DIFFERENT"));
        return table.text();
    }

    private static String error(double error) {
        if (Double.isInfinite(error)) {
            return "NaN or infinite";
        }
        return error == 0 ? "0" : String.format(Locale.ROOT, error < 1e-4 ? "%.1e" : "%.4f", error);
    }

    private String costs(Comparison comparison) {
        TextTable table = new TextTable("lrrrl").row("shader", "draw time", "size", "samples per pixel");
        comparison.expected().ifPresent(expected -> addCost(table, baseline, expected, ""));
        Cost actual = comparison.actual();
        addCost(
                table,
                shader(),
                actual,
                comparison.expected().map(expected -> speed(expected, actual)).orElse(""));
        return table.text();
    }

    private static void addCost(TextTable table, String name, Cost cost, String remark) {
        double samples = cost.samplesPerPixel();
        table.row(
                name,
                String.format(Locale.ROOT, "%.2f ms", cost.drawTime().toNanos() / 1e6),
                String.format(Locale.ROOT, "%,d bytes", cost.bytes()),
                String.format(Locale.ROOT, samples == Math.rint(samples) ? "%,.0f" : "%,.1f", samples),
                remark);
    }

    private static String speed(Cost expected, Cost actual) {
        return String.format(
                Locale.ROOT,
                "%.2fx the speed",
                (double) expected.drawTime().toNanos()
                        / Math.max(1, actual.drawTime().toNanos()));
    }

    private static String divergence(Divergence divergence) {
        String where = divergence
                .instance()
                .map(name -> "at the instance `" + name + "`")
                .orElse("at the graph's outputs");
        String when =
                divergence.pass().map(name -> "in the pass `" + name + "`").orElse("before any pass");
        return "  They first part " + where + ", " + when + ".\n"
                + "  If that code magnifies the last bit, as a sine hash does, `texloom lint` may say so and -O1 may help.\n";
    }
}
