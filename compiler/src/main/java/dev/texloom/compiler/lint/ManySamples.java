package dev.texloom.compiler.lint;

import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.compiler.graph.CheckedGraph;
import dev.texloom.compiler.graph.Phrases;
import dev.texloom.compiler.graph.Vertex;
import dev.texloom.grammar.source.Span;
import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Program;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A graph whose stencils multiply one another. Its size alone is no fault: each instance has to run once. */
final class ManySamples implements Rule {
    private static final int ALWAYS_FINE = 2_000;
    private static final int FINE_FOR_EACH_IMAGE = 16;

    @Override
    public void checkProgram(Subject subject, Findings findings) {
        CompiledShader shader = CompiledShader.of(subject.shader());
        double samples = shader.samplesPerPixel();
        List<Vertex> vertices = CheckedGraph.standingFor(subject.definition()).vertices();
        long images = subject.linked().functions().stream()
                .filter(function -> function.kind() == Function.Kind.IMAGE)
                .count();
        if (samples <= Math.max(ALWAYS_FINE, FINE_FOR_EACH_IMAGE * images) || shader.astronomical()) {
            return;
        }
        List<String> chain = costliestChain(subject.linked());
        Span place = vertices.stream()
                .filter(vertex -> !chain.isEmpty()
                        && CheckedGraph.isImage(vertex)
                        && vertex.name().equals(chain.get(0)))
                .map(Vertex::span)
                .findFirst()
                .orElse(subject.definition().file().start());
        findings.report(LintCode.MANY_SAMPLES
                .at(
                        place,
                        String.format(Locale.ROOT, "one pixel takes about %,.0f samples, even when optimized", samples))
                .withNote("they multiply along the chain " + Phrases.path(chain))
                .withHelp("take fewer samples along it, or render a part to a picture and read that as an `input`"));
    }

    private static List<String> costliestChain(Program program) {
        Work.Table work = new Work.Table();
        Set<String> chain = new LinkedHashSet<>();
        Optional<Function> at = Optional.of(program.entry());
        while (at.isPresent()) {
            chain.add(at.get().header().instance());
            at = at.get().calls().stream()
                    .map(Call::callee)
                    .filter(callee -> callee.kind() == Function.Kind.IMAGE
                            || work.of(callee).samples() > 0)
                    .max(Comparator.comparingDouble(callee -> work.of(callee).samples()));
        }
        chain.remove("");
        return List.copyOf(chain);
    }
}
