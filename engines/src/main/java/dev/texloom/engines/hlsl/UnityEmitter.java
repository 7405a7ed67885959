package dev.texloom.engines.hlsl;

import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.Names;
import dev.texloom.engines.host.HostInterface;
import dev.texloom.engines.host.Sections;
import dev.texloom.engines.lower.Globals;
import dev.texloom.engines.lower.Profile;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * An include file for Shader Graph's Custom Function node, whose ports are floats, vectors, booleans and textures.
 *
 * <p>Inputs are read without mipmaps, so that the node also works in the vertex stage.
 */
public final class UnityEmitter {
    private final HostInterface host;
    private final Program program;
    private final String name;
    private final HlslSyntax syntax;
    private final InputPins inputs;
    private final List<String> outputs;

    private UnityEmitter(Target.Request request, Diagnostics diagnostics) {
        host = new HostInterface(request, type -> false);
        program = Globals.pass(Profile.HLSL.lower(host.split(request.program())), host.arguments());
        name = Names.legal(request.name()).isEmpty() ? "graph" : Names.legal(request.name());
        syntax = new UnitySyntax(name + "_");
        List.of(name + "_float", name + "_half").forEach(syntax.names()::claim);
        syntax.define(program.entry(), syntax.symbol("graph"));
        Names ports = syntax.names().inner();
        inputs = new InputPins(host, syntax, ports, type -> type == Basic.BOOL, diagnostics);
        outputs = program.outputs().stream().map(ports::fresh).toList();
    }

    public static Target.Emitted emit(Target.Request request, Diagnostics diagnostics) {
        return new UnityEmitter(request, diagnostics).include();
    }

    private Target.Emitted include() {
        String guard = "TEXLOOM_" + name + "_INCLUDED";
        Lines code = Sections.of("#ifndef " + guard, "#define " + guard);
        syntax.functions(program, code);
        code.paragraph();
        syntax.function(program.entry(), code);
        // Shader Graph adds the precision to the name. Both compute in floats, which noise needs.
        entry("float", code);
        entry("half", code);
        code.paragraph();
        code.add("#endif");
        List<Optional<Json>> results = IntStream.range(0, outputs.size())
                .mapToObj(i -> Optional.of(
                        Json.object().put("argument", inputs.all().size() + i).put("port", outputs.get(i))))
                .toList();
        return new Target.Emitted(
                Sections.join(instructions(), code), host.bindings(inputs.places(), results, Map.of("function", name)));
    }

    private Lines instructions() {
        Lines lines = Sections.of("// For a Custom Function node of type File, with the name " + name
                + ". Give it these ports, in order:");
        inputs.descriptions().forEach(port -> lines.add("//   in  " + port));
        outputs.forEach(output -> lines.add("//   out float4 " + output));
        return lines;
    }

    private void entry(String precision, Lines code) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (InputPins.Pin port : inputs.all()) {
            boolean floats = port.type() instanceof Basic basic && basic.scalar() == Scalar.FLOAT;
            int lanes = Basic.lanes(port.type());
            list.add((floats ? precision + (lanes > 1 ? Integer.toString(lanes) : "") : syntax.type(port.type())) + " "
                    + port.name());
        }
        outputs.forEach(output -> list.add("out " + precision + "4 " + output));
        int returned = BodyPrinter.returnsFirst(program.entry()) ? 1 : 0;
        List<ExpressionText> rest = outputs.stream()
                .skip(returned)
                .map(output -> ExpressionText.primary(output, Basic.VEC4))
                .toList();
        code.paragraph();
        code.open("void " + name + "_" + precision + list);
        code.add((returned == 1 ? outputs.get(0) + " = " : "")
                + syntax.call(program.entry(), inputs.arguments(), rest).text() + ";");
        code.close();
    }
}
