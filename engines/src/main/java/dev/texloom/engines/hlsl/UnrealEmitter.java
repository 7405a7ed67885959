package dev.texloom.engines.hlsl;

import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.emit.Rewrite;
import dev.texloom.compiler.graph.MaterialSlot;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.Names;
import dev.texloom.engines.host.HostInterface;
import dev.texloom.engines.host.Sections;
import dev.texloom.engines.lower.CleanupBuilder;
import dev.texloom.engines.lower.Globals;
import dev.texloom.engines.lower.Profile;
import dev.texloom.engines.lower.ScreenSpace;
import dev.texloom.engines.material.SlotValues;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.optimizer.builtin.Op;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The code of a Custom node. Unreal puts it in a function whose parameters are the node's pins, so our own functions are
 * the methods of a local struct. Its coordinate and its textures begin at the top, and both are turned over.
 */
public final class UnrealEmitter {
    private final UnrealSyntax syntax = new UnrealSyntax();
    private final HostInterface host;
    private final Program program;
    private final Names scope;
    private final InputPins inputs;
    private final List<String> outputs;

    private UnrealEmitter(Target.Request request, Diagnostics diagnostics) {
        host = new HostInterface(request, type -> false);
        Program turned = ScreenSpace.flipScreen(ScreenSpace.flipInputs(host.split(request.program())));
        program = Globals.pass(Profile.HLSL.lower(forMaterial(turned)), host.arguments());
        scope = new Names(syntax.reserved());
        inputs = new InputPins(host, syntax, scope, type -> false, diagnostics);
        outputs = program.outputs().stream().map(scope::fresh).toList();
        // No method is named like a pin, but its parameters and variables may be.
        inputs.all().forEach(pin -> syntax.names().claimForEntry(pin.name()));
        outputs.forEach(syntax.names()::claimForEntry);
    }

    public static Target.Emitted emit(Target.Request request, Diagnostics diagnostics) {
        return new UnrealEmitter(request, diagnostics).node();
    }

    /** A program that takes Unreal's coordinate, and whose outputs fit the material's pins as they are. */
    private static Program forMaterial(Program graph) {
        Builder builder = new CleanupBuilder();
        IrValue down = builder.parameter(Basic.VEC2, "tex_coord");
        IrValue uv = builder.concat(List.of(
                builder.extract(down, 0), builder.op(Op.SUBTRACT, Constant.ofFloat(1), builder.extract(down, 1))));
        builder.name(uv, "uv");
        List<IrValue> results = new ArrayList<>();
        for (IrValue output : new Rewriter(graph.entry(), builder).inline(List.of(uv))) {
            results.add(slot(graph, results.size())
                    .map(slot -> forSlot(builder, slot, output))
                    .orElse(output));
        }
        return Rewrite.validated(new Program(builder.finish(graph.entry().header(), results), graph.uniforms()));
    }

    /** A normal runs from −1 to 1, and its y points down the texture. */
    private static IrValue forSlot(Builder builder, MaterialSlot slot, IrValue output) {
        IrValue value = SlotValues.of(builder, slot, output, Constant.FALSE);
        return slot == MaterialSlot.NORMAL
                ? builder.op(
                        Op.MULTIPLY,
                        builder.op(Op.SUBTRACT, value, Constant.ofFloat(0.5f)),
                        Constant.of(Basic.VEC3, 2, -2, 2))
                : value;
    }

    private static Optional<MaterialSlot> slot(Program program, int output) {
        return MaterialSlot.of(program.outputs().get(output), program.outputs());
    }

    /** The material's pin for an output. A height needs more nodes on its way to one. */
    private Optional<String> materialPin(int output) {
        return slot(program, output).flatMap(slot -> switch (slot) {
            case ALBEDO -> Optional.of("Base Color");
            case NORMAL -> Optional.of("Normal");
            case ROUGHNESS -> Optional.of("Roughness");
            case METALLIC -> Optional.of("Metallic");
            case OCCLUSION -> Optional.of("Ambient Occlusion");
            case EMISSION -> Optional.of("Emissive Color");
            case HEIGHT -> Optional.empty();
        });
    }

    private Target.Emitted node() {
        List<Optional<Json>> results = IntStream.range(0, outputs.size())
                .mapToObj(i -> Optional.of(binding(i)))
                .toList();
        return new Target.Emitted(
                Sections.join(instructions(), code()), host.bindings(inputs.places(), results, Map.of()));
    }

    private Json binding(int output) {
        Json place = output == 0
                ? Json.object().put("returned", true)
                : Json.object()
                        .put("argument", inputs.all().size() + output - 1)
                        .put("port", outputs.get(output));
        return place.put("portType", syntax.type(type(output))).put("slot", materialPin(output));
    }

    private Type type(int output) {
        return program.entry().resultTypes().get(output);
    }

    private Lines instructions() {
        Lines lines =
                Sections.of("// The Code of a Custom node.", "// Output Type:", "//   " + outputLine(0), "// Inputs:");
        inputs.descriptions().forEach(pin -> lines.add("//   " + pin));
        if (outputs.size() > 1) {
            lines.add("// Additional Outputs:");
            IntStream.range(1, outputs.size()).forEach(i -> lines.add("//   " + outputLine(i)));
        }
        return lines;
    }

    private String outputLine(int output) {
        return "CMOT Float " + Basic.lanes(type(output)) + (output == 0 ? "" : " " + outputs.get(output))
                + materialPin(output).map(pin -> ", for " + pin).orElse("");
    }

    private Lines code() {
        Function entry = program.entry();
        String struct = scope.fresh(syntax.symbol("Graph"));
        String instance = scope.fresh("graph");
        syntax.define(entry, syntax.symbol("draw"));
        Lines code = new Lines();
        code.open("struct " + struct);
        if (!host.inputs().isEmpty()) {
            syntax.declareSizeFunction(code);
        }
        syntax.functions(program, code);
        code.paragraph();
        syntax.function(entry, code);
        code.close(";");

        code.paragraph();
        code.add(struct + " " + instance + ";");
        boolean returns = BodyPrinter.returnsFirst(entry);
        List<ExpressionText> received = IntStream.range(returns ? 1 : 0, outputs.size())
                .mapToObj(i -> ExpressionText.primary(outputs.get(i), type(i)))
                .toList();
        String call = instance + "."
                + syntax.call(entry, inputs.arguments(), received).text() + ";";
        if (returns) {
            code.add("return " + call);
        } else {
            code.add(syntax.declaration(type(0), outputs.get(0)) + ";");
            code.add(call);
            code.add("return " + outputs.get(0) + ";");
        }
        return code;
    }
}
