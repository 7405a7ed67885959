package dev.texloom.engines.wgsl;

import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.FlatSurface;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A fragment entry point, and a vertex one whose three vertices cover the target with an upright, flat picture. */
record RenderStages(Program program, List<Global> surface, WgslSyntax syntax, Lines code) {
    void print(Predicate<String> reserved, List<String> resources) {
        Names varyingNames = new Names(reserved);
        List.of("clip", "uv").forEach(varyingNames::claim);
        List<String> varyings = surface.stream()
                .map(global -> varyingNames.fresh(global.name()))
                .toList();
        List<String> outputs =
                program.outputs().stream().map(new Names(reserved)::fresh).toList();
        structs(varyings, outputs);
        vertex();
        fragment(varyings, resources);
    }

    private void structs(List<String> varyings, List<String> outputs) {
        code.paragraph();
        code.open("struct Varyings");
        code.add("@builtin(position) clip: vec4f,");
        code.add("@location(0) uv: vec2f,");
        for (int i = 0; i < surface.size(); i++) {
            Basic type = surface.get(i).basic();
            String flat = type.scalar() == Scalar.FLOAT ? "" : "@interpolate(flat) ";
            code.add("@location(" + (i + 1) + ") " + flat + varyings.get(i) + ": " + syntax.type(type) + ",");
        }
        code.close();
        code.paragraph();
        code.open("struct Outputs");
        for (int i = 0; i < outputs.size(); i++) {
            code.add("@location(" + i + ") " + outputs.get(i) + ": vec4f,");
        }
        code.close();
    }

    private void vertex() {
        code.paragraph();
        code.add("@vertex");
        code.open("fn vertex_main(@builtin(vertex_index) index: u32) -> Varyings");
        code.add("let uv = 2.0 * vec2f(vec2u(index & 1u, index >> 1u));");
        String data = surface.stream()
                .map(global -> ", " + FlatSurface.value(global, syntax, "uv"))
                .collect(Collectors.joining());
        code.add("return Varyings(vec4f(2.0 * uv - 1.0, 0.0, 1.0), uv" + data + ");");
        code.close();
    }

    private void fragment(List<String> varyings, List<String> resources) {
        Names scope = syntax.names().inner();
        String in = scope.fresh("in");
        String uv = scope.fresh("uv");
        code.paragraph();
        code.add("@fragment");
        code.open("fn fragment_main(" + in + ": Varyings) -> Outputs");
        WgslEmitter.mention(resources, code);
        code.add("let " + uv + " = " + in + ".uv;");
        for (int i = 0; i < surface.size(); i++) {
            code.add(syntax.nameOf(surface.get(i)) + " = " + in + "." + varyings.get(i) + ";");
        }
        List<ExpressionText> results = BodyPrinter.print(program.entry(), List.of(uv), syntax, scope, code);
        code.paragraph();
        code.add("return " + ExpressionText.call("Outputs", Basic.VEC4, results).text() + ";");
        code.close();
    }
}
