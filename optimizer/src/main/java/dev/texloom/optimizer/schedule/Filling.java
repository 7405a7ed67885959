package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Value;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Builds the code that fills a table: one array for each of an instance's results, with an entry for each offset. */
final class Filling {
    /** Builds the values of one entry. */
    @FunctionalInterface
    interface Entry {
        List<Value> at(Cursor cursor);
    }

    private final Builder builder;
    private final List<Type> types = new ArrayList<>();
    private final List<String> names;
    private final int width;
    private final int height;

    Filling(Builder builder, List<Type> results, List<String> names, List<Offset> offsets) {
        this.builder = builder;
        this.names = names;
        this.width = Cursor.rowLength(offsets);
        this.height = offsets.size() / width;
        results.forEach(type -> types.add(new Type.Array(type, offsets.size())));
    }

    int width() {
        return width;
    }

    boolean isGrid() {
        return width > 1 && height > 1;
    }

    /** Entry by entry. Reads at constant offsets then need no array at all. */
    List<Value> writtenOut(Entry entry) {
        List<List<Value>> entries = new ArrayList<>();
        for (int i = 0; i < width * height; i++) {
            entries.add(entry.at(Cursor.at(builder, width, i)));
        }
        return arrays(i -> builder.construct(
                types.get(i), entries.stream().map(results -> results.get(i)).toList()));
    }

    /** A loop over the rows, each written out. */
    List<Value> byRows(Entry entry) {
        return repeat("y", height, arrays(i -> builder.undefined(types.get(i))), (row, before) -> {
            List<Value> arrays = before;
            for (int column = 0; column < width; column++) {
                arrays = store(arrays, entry, new Cursor(builder, width, Constant.ofInt(column), row));
            }
            return arrays;
        });
    }

    /** One copy of the entry's code. */
    List<Value> looped(Entry entry) {
        return repeat(
                "y",
                height,
                arrays(i -> builder.undefined(types.get(i))),
                (row, before) -> repeat(
                        height > 1 ? "x" : "i",
                        width,
                        before,
                        (column, arrays) -> store(arrays, entry, new Cursor(builder, width, column, row))));
    }

    private List<Value> store(List<Value> arrays, Entry entry, Cursor cursor) {
        List<Value> results = entry.at(cursor);
        return arrays(i -> builder.insert(arrays.get(i), cursor.entry(), results.get(i)));
    }

    private List<Value> arrays(IntFunction<Value> array) {
        List<Value> arrays = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            arrays.add(array.apply(i));
            builder.name(arrays.get(i), names.get(i));
        }
        return arrays;
    }

    /** Builds {@code for (int name = 0; name < count; name++)} round a body that updates the arrays. */
    private List<Value> repeat(
            String name, int count, List<Value> initial, BiFunction<Value, List<Value>, List<Value>> body) {
        if (count == 1) {
            return body.apply(Constant.ofInt(0), initial);
        }
        List<Value> start = new ArrayList<>(initial);
        start.add(Constant.ofInt(0));
        List<Value> carried = builder.beginLoop(start);
        List<Value> arrays = arrays(carried::get);
        Value counter = carried.get(arrays.size());
        builder.name(counter, name);
        builder.exit(builder.op(Op.GREATER_EQUAL, counter, Constant.ofInt(count)), arrays);
        List<Value> next = new ArrayList<>(body.apply(counter, arrays));
        next.add(builder.op(Op.ADD, counter, Constant.ofInt(1)));
        builder.name(next.get(arrays.size()), name);
        return arrays(builder.endLoop(next)::get);
    }
}
