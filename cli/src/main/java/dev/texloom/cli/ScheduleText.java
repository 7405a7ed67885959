package dev.texloom.cli;

import dev.texloom.optimizer.ir.InstanceCost;
import java.util.List;
import java.util.Locale;

/** What {@code compile --explain} prints: each instance's place, its runs for a pixel and its share of the cost. */
final class ScheduleText {
    private ScheduleText() {}

    static String of(String name, List<InstanceCost> costs) {
        double total = costs.stream().mapToDouble(InstanceCost::cost).sum();
        TextTable table = new TextTable("lrrl").row("instance", "runs", "cost", "place");
        for (InstanceCost cost : costs) {
            boolean outputs = cost.instance().isEmpty();
            table.row(
                    outputs ? "(outputs)" : cost.instance(),
                    number(cost.runs()),
                    total > 0 && Double.isFinite(total)
                            ? String.format(Locale.ROOT, "%.1f%%", 100 * cost.cost() / total)
                            : "",
                    outputs ? "" : cost.place());
        }
        return name + ": one pixel costs about as much as " + number(Math.rint(total)) + " additions\n\n"
                + table.text();
    }

    private static String number(double count) {
        return String.format(
                Locale.ROOT,
                count >= 1e12 ? "%.1e" : count >= 100 || count == Math.rint(count) ? "%,.0f" : "%.2f",
                count);
    }
}
