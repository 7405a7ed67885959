package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Code that runs once for each of a set of places: the root itself, or an instance whose values are stored. */
final class Stage {
    /** Where a stage's values go. */
    sealed interface Store {}

    /** The function that is being scheduled, which runs once and returns its values. */
    record Root() implements Store {}

    /** An array of the invocation's own, with an entry for each offset from the root's coordinate, row by row. */
    record Table(List<Offset> offsets) implements Store {}

    /** An array that a workgroup shares: its own pixels, and a halo round them. */
    record Shared(Box halo) implements Store {}

    final Store store;
    /** How often it runs for each pixel. */
    final double runs;
    /** The instance that the stage is for. The others that run in it are in that one's scope. */
    final Member head;
    /** The members whose results are stored or returned: the head, and any that another stage needs too. */
    final List<Member> kept = new ArrayList<>();
    /** The stages that read its store. */
    final Set<Stage> readers = new HashSet<>();

    Stage(Store store, double runs, Function function, Image image) {
        this.store = store;
        this.runs = runs;
        this.head = new Member(this, function, image, Offset.ZERO, null, false);
        kept.add(head);
    }

    /** The types of all that is kept, member by member. */
    List<Type> types() {
        return kept.stream()
                .flatMap(member -> member.function.resultTypes().stream())
                .toList();
    }

    List<String> names(String suffix) {
        return kept.stream()
                .flatMap(member -> member.resultNames().stream())
                .map(name -> name + suffix)
                .toList();
    }

    /** A member's share of a list with an element for each thing that is kept. */
    <T> List<T> share(Member member, List<T> all) {
        int start = 0;
        for (Member earlier : kept.subList(0, kept.indexOf(member))) {
            start += earlier.function.resultTypes().size();
        }
        return all.subList(start, start + member.function.resultTypes().size());
    }

    /** The places where it runs, relative to a pixel of the root. */
    List<Offset> offsets() {
        return store instanceof Table table ? table.offsets() : List.of(Offset.ZERO);
    }

    /** Whether its places start from the centre of the root's pixel. Either all do, or none. */
    boolean isSnapped() {
        return offsets().get(0).snapped();
    }
}
