package dev.texloom.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.ir.Tile;
import dev.texloom.optimizer.type.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives a pass a mistake of a kind that compilers really make, which leaves the IR valid, and sets the fuzzer on it.
 *
 * <p>The fuzzer must find each within 1,000 cases, and shrink the case to under 1,500 characters.
 */
class PlantedFaultTest {
    private static final int MOST_CASES = 1000;

    @TempDir
    private Path folder;

    @Test
    void catchesASimplifierThatDividesNegativeNumbersByShifting() {
        Shrinker.Finding finding = hunt("specialise", program -> rewrite(program, ShiftsToDivide::new));
        assertThat(finding.failure().step()).isEqualTo("-O1 on the CPU");
        assertThat(finding.subject().listing()).containsPattern(" / (2|4|8|16)\\)");
    }

    @Test
    void catchesALoopThatUpdatesItsValuesOneAfterAnother() {
        Shrinker.Finding finding = hunt("trim", program -> rewrite(program, LosesASwap::new));
        assertThat(finding.failure().step()).isEqualTo("-O1 on the CPU");
        assertThat(finding.subject().listing()).containsPattern("\\b(for|while) \\(");
    }

    /** Only the workgroups' top rows read the missing cells. */
    @Test
    void catchesASchedulerWhoseTilesAreARowShort() {
        Shrinker.Finding finding = hunt(
                "schedule",
                program -> program.withRoots(root -> program.tiles().stream()
                        .filter(tile -> tile.fill() == root)
                        .map(PlantedFaultTest::withoutTopRow)
                        .findAny()
                        .orElse(root)));
        assertThat(finding.failure().step()).isEqualTo("compute on the CPU");
    }

    private Shrinker.Finding hunt(String pass, UnaryOperator<Program> mistake) {
        DifferentialOracle tampered = new DifferentialOracle(
                folder,
                Optional.empty(),
                sound -> sound.name().equals(pass)
                        ? new Pipeline.Pass(
                                pass, program -> mistake.apply(sound.step().apply(program)))
                        : sound);
        Campaign campaign = new Campaign(tampered, 0, MOST_CASES, 1);
        assertThat(campaign.findings()).as(campaign.toString()).hasSize(1);
        Shrinker.Finding finding = campaign.findings().get(0);
        Case original = Case.generate(finding.subject().number(), Edits.NONE);
        System.out.println("planted in " + pass + ": case " + original.number() + ", shrunk from " + original.length()
                + " characters to " + finding.subject().length());

        assertThat(finding.failure().detail()).startsWith("output ");
        assertThat(finding.subject().length()).isLessThan(original.length()).isLessThan(1500);
        assertThat(new DifferentialOracle(folder, Optional.empty()).check(finding.subject()))
                .isInstanceOf(DifferentialOracle.Passed.class);
        return finding;
    }

    private static Function withoutTopRow(Tile tile) {
        Builder builder = new Builder();
        Rewriter copy = new Rewriter(tile.fill(), builder);
        List<IrValue> parameters = copy.parameters();
        IrValue filled = builder.op(
                Op.LESS, builder.swizzle(parameters.get(1), 1), Constant.ofInt(tile.bottom() + tile.height() - 1));
        List<IrValue> zeros =
                tile.fill().resultTypes().stream().<IrValue>map(Constant::zero).toList();
        return builder.finish(tile.fill().header(), builder.ifElse(filled, () -> copy.inline(parameters), () -> zeros));
    }

    private static Program rewrite(Program program, BiFunction<Function, Map<Function, Function>, Mistaken> copier) {
        Map<Function, Function> copies = new HashMap<>();
        for (Function function : program.functions()) {
            copies.put(function, copier.apply(function, copies).function());
        }
        return program.withRoots(copies::get);
    }

    private abstract static class Mistaken extends Rewriter {
        private final Map<Function, Function> copies;

        Mistaken(Function from, Map<Function, Function> copies) {
            super(from, new Builder());
            this.copies = copies;
        }

        @Override
        protected List<IrValue> call(Call call) {
            return to.call(copies.get(call.callee()), copiesOf(call.operands()));
        }
    }

    private static final class ShiftsToDivide extends Mistaken {
        ShiftsToDivide(Function from, Map<Function, Function> copies) {
            super(from, copies);
        }

        @Override
        protected IrValue operation(Operation operation) {
            if (operation.op() == Op.DIVIDE
                    && operation.operand(1) instanceof Constant divisor
                    && divisor.basic().scalar() == Scalar.INT
                    && divisor.basic().isScalar()
                    && Integer.bitCount(divisor.bits(0)) == 1) {
                return to.op(
                        Op.SHIFT_RIGHT,
                        copyOf(operation.operand(0)),
                        Constant.ofInt(Integer.numberOfTrailingZeros(divisor.bits(0))));
            }
            return super.operation(operation);
        }
    }

    private static final class LosesASwap extends Mistaken {
        LosesASwap(Function from, Map<Function, Function> copies) {
            super(from, copies);
        }

        @Override
        protected List<IrValue> loop(Loop loop) {
            List<IrValue> carried = to.beginLoop(copiesOf(loop.operands()));
            bind(loop.carried(), carried);
            List<IrValue> next = new ArrayList<>(block(loop.body()));
            for (int i = 0; i < next.size(); i++) {
                if (carried.contains(next.get(i)) && next.get(i) instanceof Local earlier && earlier.index() < i) {
                    next.set(i, next.get(earlier.index()));
                }
            }
            return to.endLoop(next);
        }
    }
}
