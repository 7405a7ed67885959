package dev.texloom.optimizer.schedule;

import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of an instance within a stage. */
final class Member {
    /** Where the values of a tap come from. */
    sealed interface Source {}

    /** From a run in the same stage. */
    record Computed(Member member) implements Source {}

    /** From what a member keeps in its stage's table or tile, at an offset from the reading stage's place. */
    record Stored(Member member, Offset offset) implements Source {
        Stage stage() {
            return member.stage;
        }
    }

    final Stage stage;
    final Function function;
    final Image image;
    /** Its coordinate, relative to the stage's. */
    final Offset shift;
    /** The member before whose code this one runs; a stage's head has none. */
    final @Nullable Member scope;
    /** Whether it runs at its one tap instead, so that a branch can skip it. */
    final boolean lazy;
    /** How many scopes lie round it. */
    final int depth;
    /** The members that run before this one's code, each before those that it reads. */
    final List<Member> prelude = new ArrayList<>();
    /** A tap that is missing here stays a call. */
    final Map<Call, Source> sources = new HashMap<>();

    Member(Stage stage, Function function, Image image, Offset shift, @Nullable Member scope, boolean lazy) {
        this.stage = stage;
        this.function = function;
        this.image = image;
        this.shift = shift;
        this.scope = scope;
        this.lazy = lazy;
        this.depth = scope == null ? 0 : scope.depth + 1;
    }

    /** Its instance's name for its only result, and with the port's for each of several. */
    List<String> resultNames() {
        List<String> ports = function.header().resultNames();
        return ports.size() == 1
                ? List.of(function.name())
                : ports.stream().map(port -> function.name() + "_" + port).toList();
    }

    /** What taps nothing stays a call, which the inliner can weigh against the instance's other calls. */
    boolean staysCall() {
        return scope != null && image.taps().isEmpty();
    }

    /** Whether it always runs whole pixels away from the root's coordinate, or from the centre of that one's pixel. */
    boolean isAligned() {
        return shift.isWholePixels() && stage.offsets().stream().allMatch(Offset::isWholePixels);
    }

    /** The innermost member whose run includes this one's and can have a prelude. */
    Member enclosing() {
        return lazy || scope == null ? this : scope;
    }

    /** The innermost scope round two of one stage. */
    static Member common(Member first, Member second) {
        Member a = first;
        Member b = second;
        while (a != b) {
            if (a.depth >= b.depth) {
                a = Objects.requireNonNull(a.scope);
            } else {
                b = Objects.requireNonNull(b.scope);
            }
        }
        return a;
    }
}
