package dev.texloom.optimizer.plan;

import dev.texloom.optimizer.ir.Box;
import dev.texloom.optimizer.ir.InstanceCost;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds up the accounts of a plan's images, for one pixel of the picture. */
final class CostTotals {
    private final Box picture;
    private final Map<String, InstanceCost> totals = new LinkedHashMap<>();
    private final Map<String, Set<String>> places = new HashMap<>();

    CostTotals(Box picture) {
        this.picture = picture;
    }

    /** One draw of a raster, whose instance takes the cost of writing it. */
    void addRaster(String instance, Box grid, List<InstanceCost> costs) {
        double share = (double) grid.area() / picture.area();
        for (InstanceCost cost : costs) {
            boolean own = cost.instance().isEmpty();
            add(new InstanceCost(
                    own ? instance : cost.instance(),
                    own ? "raster" : cost.place(),
                    cost.runs() * share,
                    cost.cost() * share,
                    cost.sample(),
                    !own && cost.called()));
        }
    }

    void addOutputs(List<InstanceCost> costs) {
        costs.forEach(this::add);
    }

    private void add(InstanceCost cost) {
        Set<String> seen = places.computeIfAbsent(cost.instance(), unused -> new LinkedHashSet<>());
        seen.add(cost.place());
        totals.merge(
                cost.instance(),
                cost,
                (a, b) -> new InstanceCost(
                        a.instance(),
                        String.join(", ", seen),
                        a.runs() + b.runs(),
                        a.cost() + b.cost(),
                        a.sample(),
                        a.called() || b.called()));
    }

    List<InstanceCost> all() {
        return List.copyOf(totals.values());
    }
}
