package dev.texloom.benchmark;

import static dev.texloom.benchmark.ReportTables.format;
import static dev.texloom.benchmark.ReportTables.geometricMean;
import static dev.texloom.benchmark.ReportTables.head;
import static dev.texloom.benchmark.ReportTables.line;
import static dev.texloom.benchmark.ReportTables.mean;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The benchmark's results as Markdown. */
final class SpeedTables {
    private static final List<Gain> GAINS = List.of(
            new Gain("fragment / best shader", row -> row.gain(Method.FRAGMENT, Method.UNOPTIMIZED, Method.SPIRV_OPT)),
            new Gain("fragment / per node", row -> row.gain(Method.FRAGMENT, Method.PASS_PER_NODE)),
            new Gain("compute / per node", row -> row.gain(Method.COMPUTE, Method.PASS_PER_NODE)),
            new Gain("plan / per node", row -> row.gain(Method.PLAN, Method.PASS_PER_NODE)));

    private record Gain(String title, Function<Measurement, OptionalDouble> of) {}

    private SpeedTables() {}

    /** Draw times in milliseconds, how many times faster we are, and each group's geometric means. */
    static String drawTimes(List<Measurement> rows) {
        StringBuilder text = new StringBuilder(
                head("graph", Stream.concat(titles(), GAINS.stream().map(Gain::title))));
        groups(rows).forEach((group, own) -> {
            for (Measurement row : own) {
                Stream<String> times = Arrays.stream(Method.values())
                        .map(row.results()::get)
                        .map(result -> result == null
                                ? ""
                                : format("%.1f%s", result.drawSeconds() * 1000, result.same() ? "" : "*"));
                text.append(line(
                        row.graph(),
                        Stream.concat(times, GAINS.stream().map(gain -> mean(gain.of().apply(row).stream(), "%.2f")))));
            }
            Stream<String> means = GAINS.stream()
                    .map(gain -> mean(own.stream().flatMapToDouble(row -> gain.of().apply(row).stream()), "**%.2f**"));
            text.append(line("**" + group + "**", Stream.concat(titles().map(title -> ""), means)));
        });
        return text.toString();
    }

    /** The driver's compile time in seconds and the text in kB, as each group's geometric means. */
    static String compileCosts(List<Measurement> rows) {
        StringBuilder text = new StringBuilder(head("graphs", titles()));
        groups(rows)
                .forEach((group, own) ->
                        text.append(line(group, Arrays.stream(Method.values()).map(method -> {
                            List<Measurement.Result> results = own.stream()
                                    .filter(row -> row.results().containsKey(Method.UNOPTIMIZED))
                                    .map(row -> row.results().get(method))
                                    .filter(Objects::nonNull)
                                    .toList();
                            return mean(results.stream().mapToDouble(Measurement.Result::compileSeconds), "%.2f / ")
                                    + mean(results.stream().mapToDouble(result -> result.bytes() / 1000.0), "%.1f");
                        }))));
        return text.toString();
    }

    /** How far the measured times are from the cost model's prices, once each method's have been scaled to fit. */
    static String predictions(List<Measurement> rows) {
        StringBuilder text = new StringBuilder(
                head("method", Stream.of("microseconds for a price of 1", "median error", "largest error")));
        for (Method method : Method.OURS) {
            double[] rates = rows.stream()
                    .map(row -> row.results().get(method))
                    .filter(Objects::nonNull)
                    .mapToDouble(result -> result.drawSeconds() * 1e6 / result.predicted())
                    .toArray();
            double rate = geometricMean(Arrays.stream(rates)).orElse(Double.NaN);
            double[] errors = Arrays.stream(rates)
                    .map(own -> Math.max(own / rate, rate / own))
                    .sorted()
                    .toArray();
            if (errors.length > 0) {
                text.append(line(
                        method.title(),
                        Stream.of(
                                format("%.1f", rate),
                                format("%.2fx", errors[errors.length / 2]),
                                format("%.2fx", errors[errors.length - 1]))));
            }
        }
        return text.toString();
    }

    private static Map<String, List<Measurement>> groups(List<Measurement> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(Measurement::group, LinkedHashMap::new, Collectors.toList()));
    }

    private static Stream<String> titles() {
        return Arrays.stream(Method.values()).map(Method::title);
    }
}
