package dev.texloom.runtime.lint;

import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Output;
import dev.texloom.compiler.driver.CompiledPlan;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.compiler.driver.LinkedGraph;
import dev.texloom.compiler.driver.LoadedGraph;
import dev.texloom.compiler.lint.Findings;
import dev.texloom.compiler.lint.LintCode;
import dev.texloom.compiler.lint.LintRule;
import dev.texloom.compiler.lint.LintedFile;
import dev.texloom.compiler.lint.Linter;
import dev.texloom.optimizer.ir.Box;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.device.Device;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.job.Devices;
import dev.texloom.runtime.job.PlannedPart;
import dev.texloom.runtime.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws each file for the rules that look at pictures.
 *
 * <p>A file with an endless loop, or with too many samples to draw, is passed over.
 */
public final class PictureLint implements LintRule {
    /** The samples for a pixel of one shader from which a plan is faster. */
    private static final int WORTH_A_PLAN = 1_000;

    private static final int SOME_SIZE = 64;

    private final Device device;

    private PictureLint(Device device) {
        this.device = device;
    }

    /** Lints files and folders with the standard rules and these. */
    public static Outcome<List<Path>> run(List<Path> paths, Options options, DeviceKind kind) {
        return Report.of(report -> {
            try (Device device = Devices.open(kind, report)) {
                return report.require(Linter.run(paths, options, List.of(new PictureLint(device))));
            }
        });
    }

    /** A file that is known to hang a driver is not given to one. */
    @Override
    public void checkProgram(LintedFile subject, Findings findings) {
        if (findings.has(LintCode.ENDLESS_LOOP)) {
            return;
        }
        findings.relay(Report.of(report -> {
            Options options = subject.linked().options().withTarget("glsl");
            List<String> outputs =
                    subject.linked().outputs().stream().map(Output::name).toList();
            boolean together = outputs.size() <= device.maxOutputs();
            for (List<String> batch : together
                    ? List.of(List.<String>of())
                    : outputs.stream().map(List::of).toList()) {
                LinkedGraph linked =
                        report.require(LoadedGraph.of(subject.graph()).link(options.withOutputs(batch)));
                drawing(subject, linked, report)
                        .ifPresent(drawing -> check(subject, linked, drawing, together, findings));
            }
            return subject;
        }));
    }

    /** The pictures are small and of several sizes, so a plan repays its compiling only where one shader is heavy. */
    private Optional<Drawing> drawing(LintedFile subject, LinkedGraph linked, Report report) {
        if (subject.shader()
                .filter(shader -> shader.samplesPerPixel() < WORTH_A_PLAN)
                .isPresent()) {
            return Optional.of(device.load(report.require(linked.compile())));
        }
        CompiledPlan plan = report.require(linked.planFor(Box.sized(SOME_SIZE, SOME_SIZE), SOME_SIZE, Map.of()));
        return plan.shaders().values().stream()
                        .anyMatch(shader -> CompiledShader.of(shader).astronomical())
                ? Optional.empty()
                : Optional.of(new PlannedPart(device, report, linked, true));
    }

    private void check(LintedFile subject, LinkedGraph linked, Drawing drawing, boolean allOutputs, Findings findings) {
        try (drawing) {
            ParameterRenderer renderer =
                    new ParameterRenderer(subject.definition().ports(), linked, drawing);
            NonFinitePixels.check(renderer, findings);
            VisibleSeam.check(renderer, findings);
            if (allOutputs) {
                InertParameter.check(renderer, findings);
            }
        }
    }
}
