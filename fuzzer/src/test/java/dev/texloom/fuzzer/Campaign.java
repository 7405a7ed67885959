package dev.texloom.fuzzer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tries consecutive cases, and shrinks those that fail. */
final class Campaign {
    /** Where the cases that pass are written. */
    private static final Optional<Path> KEPT =
            Optional.ofNullable(System.getProperty("fuzz.keep")).map(Path::of);

    /** A long campaign prints its counts after this many case numbers. */
    private static final int PROGRESS_INTERVAL = 10_000;

    private final List<Shrinker.Finding> findings = new ArrayList<>();
    private int tried;
    private int passedOver;
    private int tiled;
    private int buffered;
    private int varied;

    /** Stops when it has tried enough cases or has enough findings. A case that is too large does not count. */
    Campaign(DifferentialOracle oracle, long first, int cases, int mostFindings) {
        for (long number = first; tried < cases && findings.size() < mostFindings; number++) {
            Case subject = Case.generate(number, Edits.NONE);
            DifferentialOracle.Verdict verdict = oracle.check(subject);
            if (verdict instanceof DifferentialOracle.Failed failure) {
                System.out.println("case " + number + " fails in " + failure.step());
                findings.add(new Shrinker(oracle, subject, failure).shrink());
                tried++;
            } else if (verdict instanceof DifferentialOracle.Passed passed) {
                // Drivers differ in the pixels from which they take a derivative.
                KEPT.filter(folder -> !subject.listing().contains("output slope"))
                        .ifPresent(subject::write);
                tiled += passed.tiled() ? 1 : 0;
                buffered += passed.buffered() ? 1 : 0;
                varied += passed.varied() ? 1 : 0;
                tried++;
            } else {
                passedOver++;
            }
            if ((number - first + 1) % PROGRESS_INTERVAL == 0) {
                System.out.println("up to case " + number + ": " + this);
            }
        }
    }

    List<Shrinker.Finding> findings() {
        return findings;
    }

    /** The share of the cases whose compute shader had tiles. */
    double tiled() {
        return (double) tiled / tried;
    }

    /** The share of the cases that had a plan with buffers. */
    double buffered() {
        return (double) buffered / tried;
    }

    /** The share of the cases whose pictures were not of one colour. */
    double varied() {
        return (double) varied / tried;
    }

    @Override
    public String toString() {
        return tried + " cases, " + findings.size() + " failed; " + tiled + " with tiles, " + buffered
                + " with buffers, " + varied + " not of one colour; " + passedOver + " more were too large";
    }
}
