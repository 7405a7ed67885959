package dev.texloom.compiler.emit;

import dev.texloom.compiler.name.GlslWords;
import dev.texloom.compiler.name.Names;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Tile;
import dev.texloom.optimizer.ir.Workgroup;
import dev.texloom.optimizer.pass.PixelCentres;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Puts the interface of a desktop GLSL fragment or compute shader around a program. */
public final class GlslEmitter {
    private final Program program;
    private final GlslSyntax syntax;
    private final Set<Global> read;
    private final Lines declarations = new Lines();
    private final Lines code = new Lines();

    private GlslEmitter(Program optimized, GlslSyntax syntax) {
        this.program = Remainders.run(optimized);
        this.syntax = syntax;
        this.read = program.globalsRead();
        syntax.names().claimForEntry("uv");
        syntax.names().claim(Global.RESOLUTION.name());
        syntax.names().claim(Global.TIME.name());
        program.outputs().forEach(syntax.names()::claim);
        List<Global> globals = new ArrayList<>(program.uniforms());
        globals.addAll(read);
        for (Global global : globals) {
            if (global.kind() != Global.Kind.SHARED) {
                syntax.define(global, syntax.names().claim(global.interfaceName()));
            }
        }
        syntax.declareTypesAndTables(program);
    }

    public static String fragment(Program program) {
        return fragmentWithoutEnclosure(LoopEnclosure.run(program));
    }

    /** Draws faster on llvmpipe than {@link #fragment} where they differ, but may take it minutes to compile. */
    public static String fragmentWithoutEnclosure(Program program) {
        return new GlslEmitter(PixelCentres.expand(program), new GlslSyntax(GlslWords::isReserved)).fragment();
    }

    public static String compute(Program program) {
        return new GlslEmitter(PixelCentres.expand(LoopEnclosure.run(program)), new GlslSyntax(GlslWords::isReserved))
                .compute();
    }

    private String fragment() {
        declarations.add("in vec2 uv;");
        for (Global surface : surfaces()) {
            boolean flat = surface.type() instanceof Basic basic && basic.scalar() != Scalar.FLOAT;
            declarations.add((flat ? "flat in " : "in ") + declaration(surface) + ";");
        }
        uniforms(read.contains(Global.RESOLUTION));
        for (int i = 0; i < program.outputs().size(); i++) {
            declarations.add(
                    "layout(location = " + i + ") out vec4 " + program.outputs().get(i) + ";");
        }
        code.add(syntax.fragmentMain(program, program.outputs()));
        return assemble(syntax.needs430() ? "#version 430 core" : "#version 330 core");
    }

    private String compute() {
        Workgroup group = program.workgroup();
        declarations.add("layout(local_size_x = " + group.width() + ", local_size_y = " + group.height() + ") in;");
        uniforms(true);
        for (int i = 0; i < program.outputs().size(); i++) {
            declarations.add("layout(binding = " + i + ", rgba32f) writeonly uniform image2D "
                    + program.outputs().get(i) + ";");
        }
        for (Tile tile : program.tiles()) {
            for (Global array : tile.arrays()) {
                syntax.define(array, syntax.names().fresh(array.name()));
                declarations.add("shared " + declaration(array) + ";");
            }
        }
        surfaces().forEach(surface -> declarations.add(declaration(surface) + ";"));
        syntax.functions(program, code);
        code.paragraph();
        code.open("void main()");
        computeMain(syntax.names().inner());
        code.close();
        return assemble("#version 430 core");
    }

    private void computeMain(Names scope) {
        String pixel = scope.fresh("pixel");
        String cell = scope.fresh("cell");
        code.add("ivec2 " + pixel + " = ivec2(gl_GlobalInvocationID.xy);");
        if (!program.tiles().isEmpty()) {
            code.add("ivec2 " + cell + " = ivec2(gl_LocalInvocationID.xy);");
            for (Tile tile : program.tiles()) {
                fill(tile, pixel + " - " + cell, scope);
            }
            code.paragraph();
        }
        code.add("if (any(greaterThanEqual(vec2(" + pixel + "), resolution))) return;");
        code.add("vec2 uv = (vec2(" + pixel + ") + 0.5) / resolution;");
        surfaces()
                .forEach(surface ->
                        code.add(syntax.nameOf(surface) + " = " + FlatSurface.value(surface, syntax, "uv") + ";"));
        List<ExpressionText> results = BodyPrinter.print(program.entry(), List.of("uv", cell), syntax, scope, code);
        code.paragraph();
        for (int i = 0; i < results.size(); i++) {
            code.add("imageStore(" + program.outputs().get(i) + ", " + pixel + ", "
                    + results.get(i).text() + ");");
        }
    }

    /** Fills a tile. Invocations beyond the picture's edge take part too, since all of them must reach the barrier. */
    private void fill(Tile tile, String corner, Names scope) {
        String i = scope.fresh("i");
        String place = scope.inner().fresh("place");
        code.paragraph();
        code.add("uint " + i + " = gl_LocalInvocationIndex;");
        code.open("do");
        code.add("ivec2 " + place + " = ivec2(" + i + " % " + tile.width() + "u, " + i + " / " + tile.width()
                + "u) + ivec2(" + tile.left() + ", " + tile.bottom() + ");");
        List<ExpressionText> arguments = List.of(
                ExpressionText.primary("(vec2(" + corner + " + " + place + ") + 0.5) / resolution", Basic.VEC2),
                ExpressionText.primary(place, Basic.IVEC2));
        List<ExpressionText> cells = tile.arrays().stream()
                .map(array -> syntax.element(syntax.global(array), ExpressionText.primary(i, Basic.UINT)))
                .toList();
        int returned = BodyPrinter.returnsFirst(tile.fill()) ? 1 : 0;
        ExpressionText call = syntax.call(tile.fill(), arguments, cells.subList(returned, cells.size()));
        code.add((returned == 1 ? cells.get(0).text() + " = " : "") + call.text() + ";");
        code.add(i + " += " + program.workgroup().invocations() + "u;");
        code.close(" while (" + i + " < " + tile.width() * tile.height() + "u);");
        code.add("memoryBarrierShared();");
        code.add("barrier();");
    }

    private List<Global> surfaces() {
        return read.stream()
                .filter(global -> global.kind() == Global.Kind.SURFACE)
                .toList();
    }

    private void uniforms(boolean resolution) {
        if (resolution) {
            declarations.add("uniform vec2 resolution;");
        }
        if (read.contains(Global.TIME)) {
            declarations.add("uniform float time;");
        }
        for (Global uniform : program.uniforms()) {
            Constant initial = uniform.initial();
            declarations.add("uniform " + declaration(uniform)
                    + (initial == null ? "" : " = " + syntax.literal(initial).text()) + ";");
        }
    }

    private String declaration(Global global) {
        return syntax.declaration(global.type(), syntax.nameOf(global));
    }

    private String assemble(String version) {
        Lines text = new Lines();
        text.add(version);
        for (Lines section : List.of(syntax.structs(), declarations, syntax.tables(), code)) {
            text.paragraph();
            text.add(section);
        }
        return text.toString();
    }
}
