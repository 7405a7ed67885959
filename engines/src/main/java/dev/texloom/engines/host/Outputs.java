package dev.texloom.engines.host;

import dev.texloom.compiler.driver.Target;
import dev.texloom.engines.lower.CleanupBuilder;
import dev.texloom.engines.lower.SamplerEmulation;
import dev.texloom.optimizer.Pipeline;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import java.util.List;

/** Drops the outputs that a stage does not use, such as all but the height in a vertex shader. */
public final class Outputs {
    private Outputs() {}

    /** The program for some outputs alone, optimized afresh so that it does no work for the others. */
    public static Program only(Target.Request request, List<String> outputs) {
        Program linked = request.linked().program();
        if (outputs.equals(linked.outputs())) {
            return request.program();
        }
        Builder builder = new CleanupBuilder();
        Rewriter copy = new Rewriter(linked.entry(), builder);
        List<IrValue> all = copy.inline(copy.parameters());
        List<IrValue> kept = outputs.stream()
                .map(name -> all.get(linked.outputs().indexOf(name)))
                .toList();
        Program narrow =
                new Program(builder.finish(linked.entry().header().withResultNames(outputs), kept), linked.uniforms());
        Program optimized = Pipeline.run(
                narrow, Settings.fragment(Target.level(request.options())).withLoops(Settings.LoopForm.PLAIN));
        return SamplerEmulation.emulate(optimized, request.linked().ports().inputs());
    }
}
