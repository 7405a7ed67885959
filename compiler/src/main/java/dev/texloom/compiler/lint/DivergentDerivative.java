package dev.texloom.compiler.lint;

import dev.texloom.compiler.lower.Site;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A derivative that neighbouring pixels may not all reach. */
final class DivergentDerivative implements LintRule {
    /**
     * A calling context: the function, which of its arguments vary between pixels, and whether only some pixels call
     * it.
     */
    private record Use(Function function, BitSet varyingArguments, boolean divergent) {}

    @Override
    public void checkProgram(LintedFile subject, Findings findings) {
        Function entry = subject.linked().program().entry();
        if (subject.linked().program().functions().stream().anyMatch(function -> hasDerivative(function.body()))) {
            BitSet coordinate = new BitSet();
            coordinate.set(0);
            new Analysis(subject, findings).varyingResults(new Use(entry, coordinate, false), null);
        }
    }

    private static boolean hasDerivative(Block block) {
        return block.instructions().stream()
                .anyMatch(instruction -> instruction instanceof Operation operation
                        ? operation.op().isDerivative()
                        : instruction.blocks().stream().anyMatch(DivergentDerivative::hasDerivative));
    }

    private static final class Analysis {
        /** Bounds the work on a program whose functions are called in very many ways. */
        private static final int MOST_USES = 100_000;

        private final LintedFile subject;
        private final Findings findings;
        private final Map<Use, BitSet> known = new HashMap<>();

        Analysis(LintedFile subject, Findings findings) {
            this.subject = subject;
            this.findings = findings;
        }

        /** {@code cause} is the branch or exit that only some pixels take, if there is one. */
        BitSet varyingResults(Use use, @Nullable Instruction cause) {
            BitSet results = known.get(use);
            if (results != null || known.size() > MOST_USES) {
                return results == null ? new BitSet() : results;
            }
            Function function = use.function();
            CallContext body = new CallContext(this);
            use.varyingArguments().stream()
                    .forEach(i -> body.varying.add(function.parameters().get(i)));
            for (int before = -1; before < body.marks(); ) {
                before = body.marks();
                body.run(function.body(), cause);
            }
            results = body.varyingAmong(function.body().yields());
            known.put(use, results);
            return results;
        }

        void report(Operation derivative, Instruction cause) {
            SourceDiagnostic warning = subject.warning(
                            LintCode.DIVERGENT_DERIVATIVE,
                            derivative.origin(),
                            "`" + derivative.op().function()
                                    + "` is undefined here, since neighbouring pixels may not all reach it")
                    .withHelp("take the derivative before the branch, and use its value within");
            findings.report(
                    cause.origin().site() instanceof Site site
                            ? warning.withRelated(site.span(), "this differs from pixel to pixel")
                            : warning);
        }
    }

    /**
     * The values that vary in one calling context. Marks are only added, so repeating the analysis reaches a fixed
     * point.
     */
    private static final class CallContext {
        private final Analysis analysis;
        private final Set<IrValue> varying = new HashSet<>();
        private final Map<Block, Instruction> divergentExits = new HashMap<>();

        CallContext(Analysis analysis) {
            this.analysis = analysis;
        }

        int marks() {
            return varying.size() + divergentExits.size();
        }

        void run(Block block, @Nullable Instruction cause) {
            for (Instruction instruction : block.instructions()) {
                run(instruction, block, cause == null ? divergentExits.get(block) : cause);
            }
        }

        private void run(Instruction instruction, Block block, @Nullable Instruction cause) {
            BitSet operands = varyingAmong(instruction.operands());
            if (instruction instanceof Call call) {
                mark(call.results(), analysis.varyingResults(new Use(call.callee(), operands, cause != null), cause));
            } else if (instruction instanceof If branch) {
                for (Block arm : branch.blocks()) {
                    run(arm, cause == null && operands.get(0) ? branch : cause);
                    mark(branch.results(), varyingAmong(arm.yields()));
                }
                markAllIf(operands.get(0), branch);
            } else if (instruction instanceof Loop loop) {
                mark(loop.carried(), operands);
                run(loop.body(), cause);
                mark(loop.carried(), varyingAmong(loop.body().yields()));
                loop.exits().forEach(exit -> mark(loop.results(), varyingAmong(exit.values())));
                markAllIf(divergentExits.containsKey(loop.body()), loop);
            } else if (instruction instanceof Exit && operands.get(0)) {
                divergentExits.putIfAbsent(block, instruction);
            } else {
                markAllIf(!operands.isEmpty(), instruction);
                if (cause != null
                        && instruction instanceof Operation operation
                        && operation.op().isDerivative()) {
                    analysis.report(operation, cause);
                }
            }
        }

        private void markAllIf(boolean varies, Instruction instruction) {
            if (varies) {
                varying.addAll(instruction.results());
            }
        }

        private void mark(List<Local> values, BitSet which) {
            which.stream().forEach(i -> varying.add(values.get(i)));
        }

        BitSet varyingAmong(List<IrValue> values) {
            BitSet which = new BitSet();
            for (int i = 0; i < values.size(); i++) {
                IrValue value = values.get(i);
                which.set(
                        i,
                        varying.contains(value)
                                || (value instanceof Global global && global.kind() == Global.Kind.SURFACE));
            }
            return which;
        }
    }
}
