package dev.texloom.optimizer.schedule;

import java.util.ArrayList;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.ir.Function;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Set;
import dev.texloom.optimizer.type.Type;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Workgroup;
/** Places each instance that a root taps, once all its readers are placed and so all its offsets are known. */
final class Planner {
    /** Storing must save this much to be worth the array. */
    private static final double WORTH_STORING = 1.1;

    /** An instance is written out at no more places than this; beyond it, it is stored or called. */
    private static final int MOST_COPIES = 2;

    /** The floats of one invocation's tables. */
    private static final int TABLE_FLOATS = 2048;

    /** The reads for which a table's offsets are still added up. */
    private static final int MOST_READS = 200_000;

    private static final int DEEPEST_SCOPE = 16;

    /** A tap of a member, at an offset from its stage's place. */
    private record Read(Member reader, Tap tap, Offset offset) {
        Stage stage() {
            return reader.stage;
        }

        boolean isConditional() {
            return tap.conditional() || reader.enclosing().lazy;
        }
    }

    private final Images images;
    private final Work.Table work;
    private final @Nullable Workgroup workgroup;
    private final Offset.Adder adder;
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Function, List<Read>> pending = new HashMap<>();
    private int sharedBytes;
    private int tableFloats = TABLE_FLOATS;
    private double cost;
 private double inlinedRuns;
    private long size;
    private boolean cramped;
    private boolean stale;

    private Planner(Images images, Work.Table work, Offset.Adder adder, @Nullable Workgroup workgroup, int sharedBytes) {
        this.images = images;
        this.work = work;
        this.adder = adder;
        this.workgroup = workgroup;
        this.sharedBytes = sharedBytes;
    }

    /** Plans a root, with tiles if a workgroup is given. */
    static Plan plan(Function root, Images images, Work.Table work, Offset.Adder adder, @Nullable Workgroup workgroup, int sharedBytes) {
        Planner planner;
        do {
            planner = new Planner(images, work, adder, workgroup, sharedBytes);
            planner.open(new Stage(new Stage.Root(), 1, root, images.of(root)));
            for (Function function : images.readersFirst(root)) {
                List<Read> reads = planner.pending.remove(function);
                if (reads != null) {
                    planner.place(function, reads);
                }
            }
        } while (planner.stale);
        return new Plan(planner.stages, workgroup, planner.cost, planner.inlinedRuns, planner.size, planner.cramped);
    }

    private void open(Stage stage) {
        stages.add(stage);
        enter(stage.head);
    }

    private void enter(Member member) {
        cost += member.stage.runs * member.image.own().cost();
        size += member.staysCall() ? 1 : member.image.code().size();
        inlinedRuns += member.staysCall() || member == stages.get(0).head ? 0 : member.stage.runs;
        for (Tap tap : member.image.taps()) {
            Read read = new Read(member, tap, adder.add(member.shift, adder.settle(tap.offset())));
            pending.computeIfAbsent(tap.call().callee(), callee -> new ArrayList<>(2)).add(read);
        }
    }

    private void place(Function function, List<Read> reads) {
        List<List<Read>> runs = runs(reads);
        if (runs.size() == 1 && reads.get(0).tap().isFixed()) {
            compute(function, reads);
            return;
        }
        List<Read> rest = tile(function, reads);
        rest = rest.isEmpty() ? rest : table(function, rest);
        runs = runs(rest);
        for (List<Read> run : runs) {
            if (runs.size() <= MOST_COPIES && run.get(0).tap().isFixed()) {
                compute(function, run);
            } else {
                call(function, run);
                stale |= images.keepLoops(run.get(0).reader().function);
            }
        }
    }

    /** The reads in groups that one run of the instance serves: those of one stage at one fixed offset. */
    private static List<List<Read>> runs(List<Read> reads) {
        if (reads.size() == 1) {
            return List.of(reads);
        }
        Map<Object, List<Read>> groups = new LinkedHashMap<>();
        for (Read read : reads) {
            Object key = read.tap().isFixed() ? List.of(read.stage(), read.offset()) : new Object();
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(read);
        }
        return List.copyOf(groups.values());
    }

    /** How often the instance would run for each pixel if it were not stored. A branch is taken half the time. */
    private static double runsIfNotStored(List<Read> reads) {
        double total = 0;
        for (List<Read> run : runs(reads)) {
            Tap tap = run.get(0).tap();
            total += run.get(0).stage().runs * (tap.isFixed() ? 1 : tap.rounds()) * (run.stream().allMatch(Read::isConditional) ? 0.5 : 1);
        }
        return total;
    }

    private void call(Function function, List<Read> run) {
        cost += runsIfNotStored(run) * work.of(function).cost();
    }

    /** Runs the instance in its readers' stage, as late as still serves them all. */
    private void compute(Function function, List<Read> run) {
        Read first = run.get(0);
        Member scope = first.reader().enclosing();
        for (Read read : run) {
            scope = Member.common(scope, read.reader().enclosing());
        }
        boolean lazy = run.size() == 1 && first.tap().conditional() && first.tap().rounds() <= 1 && scope.depth < DEEPEST_SCOPE;
        if (lazy && workgroup == null && images.hasStencil(function)) {
            // Its tables are filled before the root's own code, where no branch could skip them.
            call(function, run);
            return;
        }
        Member member = new Member(first.stage(), function, images.of(function), first.offset(), scope, lazy);
        if (!lazy) {
            scope.prelude.add(member);
        }
        for (Read read : run) {
            read.reader().sources.put(read.tap().call(), new Member.Computed(member));
        }
        enter(member);
    }

    /** Stores the instance in a tile if that pays, and returns the reads that are left. */
    private List<Read> tile(Function function, List<Read> reads) {
        List<Read> served = new ArrayList<>();
        List<Read> rest = new ArrayList<>();
        Box halo = null;
        for (Read read : reads) {
            if (read.stage().store instanceof Stage.Table || !read.offset().isWholePixels()) {
                rest.add(read);
                continue;
            }
            Box box = Box.at(read.offset()).plus(read.tap().reach()).plus(read.stage().store instanceof Stage.Shared shared ? shared.halo() : Box.ORIGIN);
            halo = halo == null ? box : halo.union(box);
            served.add(read);
        }
        if (workgroup == null || halo == null || work.of(function).perPixel()) {
            return reads;
        }
        long cells = halo.plus(new Box(1, 1, workgroup.width(), workgroup.height())).area();
        double runs = (double) cells / workgroup.invocations();
        if (!pays(function, served, runs)) {
            return reads;
        } else if (cells * floats(function) * Float.BYTES > sharedBytes) {
            cramped = true;
            return reads;
        }
        sharedBytes -= (int) (cells * floats(function) * Float.BYTES);
        store(new Stage(new Stage.Shared(halo), runs, function, images.of(function)), served);
        return rest;
    }

    /** Stores the instance in a table if that pays, and returns the reads that are left. */
    private List<Read> table(Function function, List<Read> reads) {
        List<Read> served = new ArrayList<>(reads);
        List<Read> rest = new ArrayList<>();
        for (Read read : reads) {
            if (read.stage().store instanceof Stage.Shared) {
                rest.add(read);
            }
        }
        served.removeIf(read -> read.stage().store instanceof Stage.Shared);
        List<Offset> offsets = served.isEmpty() ? List.of() : offsets(served, tableFloats / floats(function));
        if (offsets.isEmpty() || !pays(function, served, offsets.size())) {
            return reads;
        }
        tableFloats -= offsets.size() * floats(function);
        store(new Stage(new Stage.Table(offsets), offsets.size(), function, images.of(function)), served);
        return rest;
    }

    /** Storing pays if it saves runs, or at no more runs saves copies of the code or lets a stencil further up save runs. */
    private boolean pays(Function function, List<Read> reads, double runs) {
        double otherwise = runsIfNotStored(reads);
        int copies = runs(reads).size();
        boolean shares = images.hasStencil(function) && (copies > MOST_COPIES || reads.stream().anyMatch(read -> !read.tap().isFixed()));
        return otherwise > runs * WORTH_STORING || (copies > MOST_COPIES && otherwise >= runs) || (shares && otherwise * 2 >= runs);
    }

    /** Every offset from the root at which the reads fall, or none if they are too many or cannot be laid out. */
    private List<Offset> offsets(List<Read> reads, int most) {
        Set<Offset> offsets = new LinkedHashSet<>();
        Box box = null;
        long count = 0;
        for (Read read : reads) {
            for (Offset place : read.stage().offsets()) {
                Offset offset = adder.add(place, read.offset());
                offsets.add(offset);
                Box reach = Box.at(offset).plus(read.tap().reach());
                box = box == null ? reach : box.union(reach);
            }
            count += read.stage().offsets().size();
            if (offsets.size() > most || count > MOST_READS) {
                return List.of();
            }
        }
        if (box != null && reads.stream().anyMatch(read -> !read.tap().isFixed())) {
            // A varying index needs a full rectangle.
            return box.area() <= most && offsets.stream().allMatch(Offset::isWholePixels) ? box.offsets() : List.of();
        }
        return offsets.stream().sorted(Offset.ROWS).toList();
    }

    private void store(Stage stage, List<Read> reads) {
        for (Read read : reads) {
            read.reader().sources.put(read.tap().call(), new Member.Stored(stage, read.offset()));
 stage.readers.add(read.stage());
        }
        open(stage);
    }

    /** The floats that one run's results take up; three lanes are commonly padded to four. */
    private static int floats(Function function) {
        int floats = 0;
        for (Type type : function.resultTypes()) {
            floats += type instanceof Basic basic && basic.rows() == 3 ? 4 * basic.columns() : type.components();
        }
        return floats;
    }
}
