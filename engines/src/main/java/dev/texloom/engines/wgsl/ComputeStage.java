package dev.texloom.engines.wgsl;

import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.FlatSurface;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Tile;
import dev.texloom.optimizer.ir.Workgroup;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.List;

/** A compute entry point. Invocations count rows from the bottom, as tiles do, and only the store turns them over. */
record ComputeStage(Program program, List<Global> surface, WgslSyntax syntax, Lines code) {
    private static final String RESOLUTION = "uniforms.resolution";

    void print(List<String> resources) {
        Names scope = syntax.names().inner();
        String id = scope.fresh("id");
        String index = scope.fresh("local_index");
        String pixel = scope.fresh("pixel");
        String cell = scope.fresh("cell");
        Workgroup group = program.workgroup();
        code.paragraph();
        code.add("@compute @workgroup_size(" + group.width() + ", " + group.height() + ")");
        code.open("fn compute_main(@builtin(global_invocation_id) " + id + ": vec3u, @builtin(local_invocation_index) "
                + index + ": u32)");
        WgslEmitter.mention(resources, code);
        code.add("let " + pixel + " = vec2i(" + id + ".xy);");
        if (!program.tiles().isEmpty()) {
            code.add("let " + cell + " = " + pixel + " % vec2i(" + group.width() + ", " + group.height() + ");");
            program.tiles().forEach(tile -> fill(tile, index, pixel + " - " + cell, scope.inner()));
            code.paragraph();
        }
        code.add("if (any(vec2f(" + pixel + ") >= " + RESOLUTION + ")) { return; }");
        draw(pixel, cell, scope);
        code.close();
    }

    private void draw(String pixel, String cell, Names scope) {
        String uv = scope.fresh("uv");
        String texel = scope.fresh("texel");
        code.add("let " + uv + " = " + coordinate(pixel) + ";");
        surface.forEach(
                global -> code.add(syntax.nameOf(global) + " = " + FlatSurface.value(global, syntax, uv) + ";"));
        List<ExpressionText> results = BodyPrinter.print(program.entry(), List.of(uv, cell), syntax, scope, code);
        code.paragraph();
        code.add("let " + texel + " = vec2i(" + pixel + ".x, i32(" + RESOLUTION + ".y) - 1 - " + pixel + ".y);");
        for (int i = 0; i < results.size(); i++) {
            code.add("textureStore(outputs, " + texel + ", " + i + ", "
                    + results.get(i).text() + ");");
        }
    }

    /** Every invocation takes part, also those beyond the picture's edge, or the barrier would never be passed. */
    private void fill(Tile tile, String first, String corner, Names scope) {
        String i = scope.fresh("i");
        String place = scope.fresh("place");
        code.paragraph();
        code.open("for (var " + i + " = i32(" + first + "); " + i + " < " + tile.width() * tile.height() + "; " + i
                + " += " + program.workgroup().invocations() + ")");
        code.add("let " + place + " = vec2i(" + i + " % " + tile.width() + ", " + i + " / " + tile.width()
                + ") + vec2i(" + tile.left() + ", " + tile.bottom() + ");");
        List<ExpressionText> values = new ArrayList<>();
        for (Global array : tile.arrays()) {
            ExpressionText value =
                    ExpressionText.primary(scope.fresh("value"), array.type().part(0));
            code.add(syntax.declaration(value.type(), value.text()) + ";");
            values.add(value);
        }
        List<ExpressionText> arguments = List.of(
                ExpressionText.primary(coordinate(corner + " + " + place), Basic.VEC2),
                ExpressionText.primary(place, Basic.IVEC2));
        int returned = BodyPrinter.returnsFirst(tile.fill()) ? 1 : 0;
        ExpressionText call = syntax.call(tile.fill(), arguments, values.subList(returned, values.size()));
        code.add((returned == 1 ? values.get(0).text() + " = " : "") + call.text() + ";");
        for (int k = 0; k < values.size(); k++) {
            code.add(syntax.nameOf(tile.arrays().get(k)) + "[" + i + "] = "
                    + values.get(k).text() + ";");
        }
        code.close();
        code.add("workgroupBarrier();");
    }

    private static String coordinate(String pixel) {
        return "(vec2f(" + pixel + ") + 0.5) / " + RESOLUTION;
    }
}
