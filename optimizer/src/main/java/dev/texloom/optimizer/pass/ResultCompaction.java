package dev.texloom.optimizer.pass;

import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Lane;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compacts a function's results, and restores them in its callers. A lane that is constant, or equal to an earlier one,
 * is not returned: a grey colour {@code (v, v, v, 1)} travels as one float.
 */
final class ResultCompaction {
    /**
     * Where a lane of an old result comes from: a known value, or else a lane of a new result. An aggregate counts as
     * one lane.
     */
    private record LaneOrigin(@Nullable IrValue known, int result, int lane) {}

    private final List<IrValue> returned = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<List<LaneOrigin>> sources = new ArrayList<>();

    ResultCompaction(Builder builder, List<IrValue> results, List<String> resultNames) {
        Map<Lane, LaneOrigin> seen = new HashMap<>();
        for (int i = 0; i < results.size(); i++) {
            IrValue result = results.get(i);
            boolean hasLanes = Basic.lanes(result.type()) > 0;
            List<Lane> fresh = new ArrayList<>();
            List<LaneOrigin> parts = new ArrayList<>();
            for (int index = 0; index < Math.max(1, Basic.lanes(result.type())); index++) {
                Lane lane = hasLanes ? Lane.of(result, index) : new Lane(result, 0);
                LaneOrigin source = lane.source() instanceof Local
                        ? seen.get(lane)
                        : new LaneOrigin(lane.source(), 0, lane.index());
                if (source == null) {
                    source = new LaneOrigin(null, returned.size(), fresh.size());
                    seen.put(lane, source);
                    fresh.add(lane);
                }
                parts.add(source);
            }
            sources.add(parts);
            if (!fresh.isEmpty()) {
                returned.add(hasLanes ? Lane.gather(builder, fresh) : result);
                names.add(resultNames.get(i));
            }
        }
    }

    List<IrValue> returned() {
        return returned;
    }

    List<String> names() {
        return names;
    }

    /** The old results, from those of a call of the new function. */
    List<IrValue> restore(Builder builder, List<IrValue> results) {
        List<IrValue> restored = new ArrayList<>(sources.size());
        for (List<LaneOrigin> parts : sources) {
            List<Lane> lanes = new ArrayList<>(parts.size());
            for (LaneOrigin part : parts) {
                lanes.add(new Lane(part.known() != null ? part.known() : results.get(part.result()), part.lane()));
            }
            IrValue first = lanes.get(0).source();
            restored.add(Basic.lanes(first.type()) > 0 ? Lane.gather(builder, lanes) : first);
        }
        return restored;
    }
}
