package dev.texloom.compiler.lint;

import dev.texloom.compiler.graph.CheckedNode;
import dev.texloom.compiler.typed.Direction;
import dev.texloom.compiler.typed.Ports;
import dev.texloom.compiler.typed.Routine;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.TypedNode;
import dev.texloom.compiler.typed.Types;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Values that are read, and outputs that are left, before they are written. */
final class UninitializedRead implements LintRule {
    @Override
    public void checkNode(CheckedNode node, Findings findings) {
        TypedNode typed = node.typed();
        VariableSlots slots = new VariableSlots();
        Map<Signature, DefiniteAssignment.Summary> summaries = new HashMap<>();
        Set<Variable> reported = new HashSet<>();
        List<Routine> routines = LiveCode.of(typed).routines();
        for (Routine routine : routines.subList(0, routines.size() - 1)) {
            DefiniteAssignment.Summary summary = DefiniteAssignment.of(routine, List.of(), slots, summaries);
            for (DefiniteAssignment.UnassignedRead read : summary.earlyReads()) {
                if (slots.owner(read.slots()[0]).isLocal()) {
                    reportRead(read, slots, reported, findings);
                }
            }
            checkOutParameters(routine, summary, slots, findings);
            summaries.put(routine.signature(), ofGlobals(summary, slots));
        }
        DefiniteAssignment.Summary entry = DefiniteAssignment.of(typed.entry(), typed.globals(), slots, summaries);
        entry.earlyReads().forEach(read -> reportRead(read, slots, reported, findings));
        for (Ports.Output output : typed.ports().outputs()) {
            if (!reported.contains(output.variable())) {
                checkOutput(output.variable(), "the output", entry, slots, findings);
            }
        }
    }

    /**
     * Reduces a summary to its globals, for callers. It keeps one early read of each, so that a tree of calls does not
     * multiply them.
     */
    private static DefiniteAssignment.Summary ofGlobals(DefiniteAssignment.Summary summary, VariableSlots slots) {
        Set<String> seen = new HashSet<>();
        List<DefiniteAssignment.UnassignedRead> reads = summary.earlyReads().stream()
                .filter(read -> !slots.owner(read.slots()[0]).isLocal()
                        && seen.add(Arrays.toString(read.slots()) + read.guarded()))
                .toList();
        BitSet touched = new BitSet();
        summary.touched().stream().filter(slot -> !slots.owner(slot).isLocal()).forEach(touched::set);
        List<DefiniteAssignment.Ending> endings = new ArrayList<>();
        for (DefiniteAssignment.Ending ending : summary.endings()) {
            BitSet written = (BitSet) ending.written().clone();
            written.and(touched);
            endings.add(new DefiniteAssignment.Ending(ending.span(), written));
        }
        return new DefiniteAssignment.Summary(reads, endings, touched);
    }

    /** A function with a result may use it to say whether it wrote its {@code out} parameters. */
    private static void checkOutParameters(
            Routine routine, DefiniteAssignment.Summary summary, VariableSlots slots, Findings findings) {
        for (int i = 0; i < routine.parameters().size(); i++) {
            Variable parameter = routine.parameters().get(i);
            boolean mayDecline = !routine.signature().result().equals(Types.VOID)
                    && summary.touched().get(slots.of(parameter)[0]);
            if (routine.signature().directions().get(i) == Direction.OUT && !mayDecline) {
                checkOutput(parameter, "the `out` parameter", summary, slots, findings);
            }
        }
    }

    private static void checkOutput(
            Variable output, String role, DefiniteAssignment.Summary summary, VariableSlots slots, Findings findings) {
        for (DefiniteAssignment.Ending ending : summary.endings()) {
            int[] missing = Arrays.stream(slots.of(output))
                    .filter(slot -> !ending.written().get(slot))
                    .toArray();
            if (missing.length > 0) {
                boolean never = Arrays.stream(missing).noneMatch(summary.touched()::get);
                String name = "`" + slots.name(missing) + "`";
                SourceDiagnostic warning = LintCode.UNWRITTEN_OUTPUT
                        .at(
                                output.span(),
                                role + " " + name + (never ? " is never written" : " is not written on every path"))
                        .withNote("here it is then zero; drawn directly, the shader would leave it undefined")
                        .withHelp(never ? "assign to " + name : "give it a value before the first branch");
                findings.report(never ? warning : warning.withRelated(ending.span(), "this can be reached without it"));
                return;
            }
        }
    }

    private static void reportRead(
            DefiniteAssignment.UnassignedRead read, VariableSlots slots, Set<Variable> reported, Findings findings) {
        Variable variable = slots.owner(read.slots()[0]);
        if (reported.add(variable)) {
            SourceDiagnostic warning = LintCode.READ_BEFORE_WRITE
                    .at(
                            read.span(),
                            "`" + slots.name(read.slots()) + (read.certain() ? "` is" : "` may be")
                                    + " read before it is written")
                    .withNote("here it is then zero; drawn directly, the shader would read anything")
                    .withHelp("give it a first value");
            findings.report(
                    variable.span().start() == read.span().start()
                            ? warning
                            : warning.withRelated(variable.span(), "declared without a value"));
        }
    }
}
