package dev.texloom.runtime.lint;

import dev.texloom.api.Options;
import dev.texloom.api.Outcome;
import dev.texloom.api.Shader;
import dev.texloom.compiler.driver.CompiledShader;
import dev.texloom.compiler.lint.Findings;
import dev.texloom.compiler.lint.LintCode;
import dev.texloom.compiler.lint.Linter;
import dev.texloom.compiler.lint.Rule;
import dev.texloom.compiler.lint.Subject;
import dev.texloom.runtime.DeviceKind;
import dev.texloom.runtime.device.Device;
import dev.texloom.runtime.device.Drawing;
import dev.texloom.runtime.job.Devices;
import dev.texloom.runtime.report.Report;
import java.nio.file.Path;
import java.util.List;

/** Draws each file for the rules that look at pictures. */
public final class PictureLint implements Rule {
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
    public void checkProgram(Subject subject, Findings findings) {
        if (findings.has(LintCode.ENDLESS_LOOP)
                || CompiledShader.of(subject.shader()).astronomical()) {
            return;
        }
        findings.relay(Report.of(report -> {
            Options options = subject.shader().options();
            Shader shader = options.target().equals("glsl")
                    ? subject.shader()
                    : report.require(subject.graph().compile(options.withTarget("glsl")));
            if (shader.outputs().size() > device.maxOutputs()) {
                for (var output : shader.outputs()) {
                    Options one = shader.options().withOutputs(List.of(output.name()));
                    check(subject, report.require(subject.graph().compile(one)), false, findings);
                }
            } else {
                check(subject, shader, true, findings);
            }
            return subject;
        }));
    }

    private void check(Subject subject, Shader shader, boolean allOutputs, Findings findings) {
        try (Drawing drawing = device.load(shader)) {
            Easel easel = new Easel(subject.definition().ports(), shader, drawing);
            NonFinitePixels.check(easel, findings);
            VisibleSeam.check(easel, findings);
            if (allOutputs) {
                InertParameter.check(easel, findings);
            }
        }
    }
}
