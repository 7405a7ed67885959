package dev.texloom.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The rows of the reports' tables, whose first column is a title and whose others are figures. */
final class ReportTables {
    private ReportTables() {}

    static String head(String first, Stream<String> others) {
        List<String> titles = others.toList();
        return line(first, titles.stream()) + line("---", titles.stream().map(title -> "---:"));
    }

    static String line(String first, Stream<String> others) {
        return others.collect(Collectors.joining(" | ", "| " + first + " | ", " |\n"));
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** The geometric mean as a cell, which is empty if there are no values. */
    static String mean(DoubleStream values, String pattern) {
        return geometricMean(values).stream()
                .mapToObj(mean -> format(pattern, mean))
                .findFirst()
                .orElse("");
    }

    static OptionalDouble geometricMean(DoubleStream values) {
        return values.map(Math::log).average().stream().map(Math::exp).findFirst();
    }
}
