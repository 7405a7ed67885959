package dev.texloom.fuzzer;

import dev.texloom.fuzzer.Edits.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts a failing case down, outermost parts first, for as long as it fails at the same step. */
final class Shrinker {
    private static final int MOST_TRIALS = 400;

    private final DifferentialOracle oracle;
    private Edits edits = Edits.NONE;
    private Case smallest;
    private DifferentialOracle.Failed failure;
    private int trials;

    Shrinker(DifferentialOracle oracle, Case failing, DifferentialOracle.Failed failure) {
        this.oracle = oracle;
        this.smallest = failing;
        this.failure = failure;
    }

    /** A case, and how it fails. */
    record Finding(Case subject, DifferentialOracle.Failed failure) {
        @Override
        public String toString() {
            return "case " + subject.number() + " fails in " + failure.step() + ": " + failure.detail() + "\n\n"
                    + subject.listing();
        }
    }

    Finding shrink() {
        for (int before = Integer.MAX_VALUE; smallest.length() < before; ) {
            before = smallest.length();
            Set<Seed> tried = new HashSet<>();
            for (Part part = untried(tried); part != null && trials < MOST_TRIALS; part = untried(tried)) {
                simplify(part);
            }
        }
        return new Finding(smallest, failure);
    }

    /** The outermost part of the present case that has not had its turn. */
    private Part untried(Set<Seed> tried) {
        for (Deque<Part> open = new ArrayDeque<>(List.of(smallest.part())); !open.isEmpty(); ) {
            Part part = open.remove();
            if (tried.add(part.seed())) {
                return part;
            }
            open.addAll(part.parts());
        }
        return null;
    }

    private void simplify(Part part) {
        if (!accept(edits.prune(part)) && !part.sort().isEmpty()) {
            for (Part inner : within(part, part.sort())) {
                if (accept(edits.hoist(part, inner))) {
                    return;
                }
            }
        }
    }

    /** The outermost parts of a sort within a part. */
    private static List<Part> within(Part part, String sort) {
        List<Part> found = new ArrayList<>();
        for (Part inner : part.parts()) {
            found.addAll(inner.sort().equals(sort) ? List.of(inner) : within(inner, sort));
        }
        return found;
    }

    private boolean accept(Edits candidate) {
        Case smaller = Case.generate(smallest.number(), candidate);
        if (smaller.length() >= smallest.length()) {
            return false;
        }
        trials++;
        if (!(oracle.check(smaller) instanceof DifferentialOracle.Failed failed)
                || !failed.step().equals(failure.step())) {
            return false;
        }
        edits = candidate;
        smallest = smaller;
        failure = failed;
        return true;
    }
}
