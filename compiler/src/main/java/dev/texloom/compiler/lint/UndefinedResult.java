package dev.texloom.compiler.lint;

import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.type.Basic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Results that GLSL leaves undefined. Interval analysis would raise false alarms wherever two values are related. So
 * this rule looks for a witness: constants in the text, or a pixel and in-range parameters at which the program does go
 * wrong.
 *
 * <p>A witness counts if the fault reaches an output or decides a branch in the unoptimized program. Parameters change
 * one at a time and then in pairs: to both ends of a range and to zero if it lies between, and to each option or truth
 * value. Others keep their defaults. An input is a smooth picture that stays clear of 0 and 1, or has valid normals.
 * The budget is counted in steps, so every machine finds the same.
 */
final class UndefinedResult implements LintRule {
    private static final int STEPS = 2_000_000;
    private static final int STEPS_A_PIXEL = 200_000;
    private static final int PIXELS_AT_DEFAULTS = 64;
    private static final int PIXELS_A_TRIAL = 12;
    private static final int CORNERS = 4;

    /** Steps of the R2 sequence, which spreads any number of points evenly over a square. */
    private static final double[] STRIDE = {0.7548776662466927, 0.5698402909980532};

    @Override
    public void checkProgram(LintedFile subject, Findings findings) {
        for (Function function : subject.linked().program().functions()) {
            checkConstants(function.body(), subject, findings);
        }
        List<ParameterSetting> singles = subject.definition().ports().parameters().stream()
                .flatMap(parameter -> ParameterSetting.varying(parameter).stream())
                .toList();
        PixelSearch search = new PixelSearch(subject, findings);
        search.attempt(ParameterSetting.DEFAULTS, PIXELS_AT_DEFAULTS);
        singles.forEach(trial -> search.attempt(trial, PIXELS_A_TRIAL));
        for (int second = 1; second < singles.size() && search.stepsLeft > 0; second++) {
            for (ParameterSetting first : singles.subList(0, second)) {
                ParameterSetting pair = first.and(singles.get(second));
                if (pair.values().size() == 2) {
                    search.attempt(pair, CORNERS + 2);
                }
            }
        }
    }

    private static void checkConstants(Block block, LintedFile subject, Findings findings) {
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof If branch && branch.condition() instanceof Constant known) {
                checkConstants(known.isZero() ? branch.otherwise() : branch.then(), subject, findings);
            } else if (instruction instanceof Operation operation) {
                OperandDomain.Operands known = (i, lane) ->
                        operation.operand(i) instanceof Constant constant ? constant.number(lane) : Double.NaN;
                int lanes =
                        operation.op().isLanewise() ? operation.result().type().components() : 1;
                IntStream.range(0, lanes)
                        .mapToObj(lane -> OperandDomain.check(operation, known, lane))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(breach -> findings.report(warning(subject, operation, breach)));
            } else {
                instruction.blocks().forEach(inner -> checkConstants(inner, subject, findings));
            }
        }
    }

    private static SourceDiagnostic warning(LintedFile subject, Instruction instruction, OperandDomain.Breach breach) {
        return subject.warning(breach.code(), instruction.origin(), breach.message())
                .withHelp(breach.help());
    }

    /**
     * Tries pixels until its budget is spent. The budget counts steps, not time, so every machine finds the same
     * faults.
     */
    private static final class PixelSearch {
        private final LintedFile subject;
        private final Findings findings;
        private final Set<Instruction> reported = new HashSet<>();
        private final Map<String, String> declared = new HashMap<>();
        private int stepsLeft = STEPS;

        PixelSearch(LintedFile subject, Findings findings) {
            this.subject = subject;
            this.findings = findings;
            NodeInterface ports = subject.definition().ports();
            for (int i = 0; i < ports.inputs().size(); i++) {
                declared.put(
                        subject.linked().inputs().get(i).name(),
                        ports.inputs().get(i).name());
            }
            for (int i = 0; i < ports.parameters().size(); i++) {
                declared.put(
                        subject.linked().parameters().get(i).name(),
                        ports.parameters().get(i).name());
            }
        }

        void attempt(ParameterSetting trial, int pixels) {
            for (int i = 0; i < pixels && stepsLeft > 0; i++) {
                Pixel pixel = new Pixel(
                        subject.definition().ports(), declared, trial, coordinate(i, 0), coordinate(i, 1), i * 0.37f);
                TaintInterpreter probe = new TaintInterpreter(pixel, STEPS_A_PIXEL);
                for (TaintInterpreter.Violation fault :
                        probe.run(subject.linked().program().entry(), Constant.of(Basic.VEC2, pixel.u(), pixel.v()))) {
                    if (reported.add(fault.instruction())) {
                        findings.report(warning(subject, fault.instruction(), fault.breach())
                                .withNote(describe(pixel)));
                    }
                }
                stepsLeft -= STEPS_A_PIXEL - probe.stepsLeft();
            }
        }

        private String describe(Pixel pixel) {
            boolean timed = subject.linked().program().globalsRead().contains(Global.TIME);
            return "it happens at the coordinate (" + OperandDomain.spell(pixel.u()) + ", "
                    + OperandDomain.spell(pixel.v()) + ")"
                    + (timed ? " at time " + OperandDomain.spell(pixel.time()) : "")
                    + (pixel.ports().parameters().isEmpty()
                            ? ""
                            : " " + pixel.trial().describe());
        }

        /** The centre of a pixel: first one near each corner, off the diagonals, and then others all over. */
        private static float coordinate(int index, int axis) {
            int pixel = (int) ((0.5 + STRIDE[axis] * index) % 1 * ParameterSetting.SIZE);
            if (index < CORNERS) {
                pixel = (index >> axis & 1) == 0 ? axis : ParameterSetting.SIZE - 1 - axis;
            }
            return (pixel + 0.5f) / ParameterSetting.SIZE;
        }
    }

    /** {@code declared} has the port behind each uniform, which is renamed where GLSL reserves its name. */
    private record Pixel(
            NodeInterface ports, Map<String, String> declared, ParameterSetting trial, float u, float v, float time)
            implements TaintInterpreter.World {
        @Override
        public Constant valueOf(Global global) {
            Constant zero = Constant.zero(global.type());
            return switch (global.kind()) {
                case RESOLUTION -> Constant.of(Basic.VEC2, ParameterSetting.SIZE);
                case TIME -> Constant.ofFloat(time);
                case PARAMETER ->
                    trial.values().getOrDefault(declared(global), Objects.requireNonNullElse(global.initial(), zero));
                case SURFACE -> surface(global);
                case INPUT, SHARED -> zero;
            };
        }

        private String declared(Global global) {
            return Objects.requireNonNull(declared.get(global.name()));
        }

        /** Makes up surface data that is not zero, as a mesh would give, although a flat picture's is. */
        private Constant surface(Global global) {
            double[] lanes = {0.1 + 0.4 * u, 0.1 + 0.4 * v, 0.7, 1};
            double phase = Math.floorMod(global.name().hashCode(), 17) / 100.0;
            int[] bits = new int[global.type().components()];
            if (global.type() instanceof Basic type) {
                Arrays.setAll(bits, i -> type.scalar().encode(lanes[i % lanes.length] - phase));
            }
            return Constant.ofBits(global.type(), bits);
        }

        @Override
        public Optional<Constant> sample(Global input, float atU, float atV) {
            if (!declared.containsKey(input.name())) {
                return Optional.empty();
            }
            int index = NodeInterface.indexOf(ports.inputs(), declared(input));
            double[] channels = new double[4];
            Arrays.setAll(
                    channels, channel -> ParameterSetting.standIn(ports.inputs().get(index), index, atU, atV, channel));
            return Optional.of(Constant.of(Basic.VEC4, channels));
        }
    }
}
