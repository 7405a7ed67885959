package dev.texloom.optimizer.pass;

import dev.texloom.optimizer.analysis.Work;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.simplify.Simplifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrites the functions of a program for one pass. It maps each to its new version, and merges equal versions. */
public final class ProgramRewriter {
    /** A function's new version, and how to get the old results from it. */
    record Version(Function function, ResultCompaction results) {}

    /** Starts the copy of one function. */
    @FunctionalInterface
    public interface Factory {
        SimplifyingRewriter copy(Function function);
    }

    private final boolean approximate;
    private final Work.Estimator work = new Work.Estimator();
    private final Map<StructuralKey, Function> distinct = new HashMap<>();
    private final Map<Function, Version> versions = new HashMap<>();

    public ProgramRewriter(boolean approximate) {
        this.approximate = approximate;
    }

    public Work.Estimator work() {
        return work;
    }

    public Simplifier builder() {
        return new Simplifier(approximate, work);
    }

    /** Copies every function of a program, callees first. Only the roots keep their signatures. */
    public Program run(Program program, Factory factory) {
        return run(program, factory, false);
    }

    /**
     * The same, for a pass whose result does not depend on a function's callers. The instances of one node have equal
     * helpers, so it rewrites only the first of each.
     */
    Program runOnceForEqualHelpers(Program program, Factory factory) {
        return run(program, factory, true);
    }

    private Program run(Program program, Factory factory, boolean once) {
        List<Function> roots = program.roots();
        Map<Function, Function> rebuilt = new HashMap<>();
        Map<StructuralKey, Version> helpers = new HashMap<>();
        for (Function function : program.functions()) {
            if (roots.contains(function)) {
                rebuilt.put(function, factory.copy(function).function());
            } else if (once && function.kind() == Function.Kind.HELPER) {
                StructuralKey code = new StructuralKey(
                        function,
                        callee -> Objects.requireNonNull(version(callee)).results());
                versions.put(
                        function, helpers.computeIfAbsent(code, unseen -> finish(factory.copy(function), function)));
            } else {
                versions.put(function, finish(factory.copy(function), function));
            }
        }
        return program.withRoots(root -> Objects.requireNonNull(rebuilt.get(root)));
    }

    private Version finish(SimplifyingRewriter copy, Function old) {
        return finish(copy.builder(), old.header(), copy.inline(copy.parameters()));
    }

    /** The new version of a function of the old program. */
    @Nullable
    Version version(Function old) {
        return versions.get(old);
    }

    Version finish(Builder builder, Function.Header header, List<IrValue> values) {
        ResultCompaction results = new ResultCompaction(builder, values, header.resultNames());
        Function function = builder.finish(shared(header).withResultNames(results.names()), results.returned());
        return new Version(
                Objects.requireNonNullElse(distinct.putIfAbsent(new StructuralKey(function), function), function),
                results);
    }

    /** A helper may come to serve several instances, so it goes back to the name that its author gave it. */
    private static Function.Header shared(Function.Header header) {
        String prefix = header.instance() + "_";
        return header.kind() == Function.Kind.HELPER
                        && !header.instance().isEmpty()
                        && header.name().startsWith(prefix)
                ? new Function.Header(header.kind(), header.name().substring(prefix.length()), "", header.resultNames())
                : header;
    }
}
