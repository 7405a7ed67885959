package dev.texloom.compiler.link;

import dev.texloom.grammar.diagnostic.Phrases;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How many times images run for one pixel of a program, and which of them multiply that. */
public final class SampleCount {
    /** With this many runs for a pixel, a picture of 1000 by 1000 takes 10^12. */
    public static final double ASTRONOMICAL = 1e6;

    /** What to do about a shader that takes too many. */
    public static final String ADVICE =
            "compile with `--passes`, which shares samples between pixels, or store a part with `raster`";

    private final Program program;
    private final Work.Estimator work = new Work.Estimator();
    private final double perPixel;

    public SampleCount(Program program) {
        this.program = program;
        this.perPixel = work.of(program).samples();
    }

    /** Infinite past the range of a double. */
    public double perPixel() {
        return perPixel;
    }

    public boolean isAstronomical() {
        return perPixel >= ASTRONOMICAL;
    }

    /** The warning for a count that {@link #isAstronomical}, at the instance where the costliest chain begins. */
    public SourceDiagnostic warning(Linked linked, Span fallback) {
        List<String> chain = costliestChain();
        Span place = chain.stream()
                .findFirst()
                .flatMap(linked::callSite)
                .map(Linked.CallSite::span)
                .orElse(fallback);
        String message = "one pixel takes " + inWords(perPixel) + " samples, more than a driver can draw";
        return SourceDiagnostic.warning(LinkCode.ASTRONOMICAL_SAMPLES, place, message)
                .withNote("the samples multiply along the chain " + Phrases.path(chain))
                .withHelp(ADVICE);
    }

    /** A count as a message gives it. */
    public static String inWords(double count) {
        return count < 1e12
                ? String.format(Locale.ROOT, "about %,.0f", count)
                : "over 10^" + (int) Math.log10(Math.min(count, Double.MAX_VALUE));
    }

    /** The instances along which the samples multiply most, from the outputs towards the sources. */
    public List<String> costliestChain() {
        List<String> chain = new ArrayList<>();
        for (Function at = costliest(program.roots()); at != null; at = costliest(callees(at))) {
            String instance = at.header().instance();
            if (!instance.isEmpty()
                    && (chain.isEmpty() || !chain.get(chain.size() - 1).equals(instance))) {
                chain.add(instance);
            }
        }
        return chain;
    }

    private static List<Function> callees(Function function) {
        return function.calls().stream().map(Call::callee).toList();
    }

    /** Null if none of them is an image or samples one. */
    private @Nullable Function costliest(List<Function> functions) {
        Function costliest = null;
        double most = 0;
        for (Function function : functions) {
            double samples = work.of(function).samples() + (function.kind() == Function.Kind.IMAGE ? 1 : 0);
            if (samples > most) {
                costliest = function;
                most = samples;
            }
        }
        return costliest;
    }
}
