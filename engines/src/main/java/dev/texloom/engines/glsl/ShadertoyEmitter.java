package dev.texloom.engines.glsl;

import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.FlatSurface;
import dev.texloom.compiler.emit.GlslSyntax;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.Names;
import dev.texloom.engines.host.EngineCode;
import dev.texloom.engines.host.HostInterface;
import dev.texloom.engines.host.Outputs;
import dev.texloom.engines.host.ReservedWords;
import dev.texloom.engines.host.Sections;
import dev.texloom.engines.lower.Profile;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A {@code mainImage} that shows the first output. Shadertoy sets no uniforms of ours, so parameters are variables. */
public final class ShadertoyEmitter {
    public static final int CHANNELS = 4;

    private final GlslSyntax syntax = new GlslSyntax(ReservedWords.embedded().or(ShadertoyEmitter::isShadertoys));
    private final Lines declarations = new Lines();
    private final Map<Global, Json> places = new HashMap<>();

    private ShadertoyEmitter() {}

    public static Target.Emitted emit(Target.Request request, Diagnostics diagnostics) {
        return new ShadertoyEmitter().shader(request, diagnostics);
    }

    private static boolean isShadertoys(String name) {
        return name.matches("i[A-Z].*|mainImage|outColor");
    }

    private Target.Emitted shader(Target.Request request, Diagnostics diagnostics) {
        HostInterface host = new HostInterface(request, HostInterface::isPlain);
        Program program = Profile.ES.lower(
                host.split(Outputs.only(request, request.program().outputs().subList(0, 1))));
        syntax.define(Global.RESOLUTION, "iResolution.xy");
        syntax.define(Global.TIME, "iTime");
        places.put(Global.RESOLUTION, Json.object().put("uniform", "iResolution"));
        places.put(Global.TIME, Json.object().put("uniform", "iTime"));
        channels(host, diagnostics);
        for (Global parameter : host.parameters()) {
            String value =
                    syntax.literal(Objects.requireNonNull(parameter.initial())).text();
            declarations.add(variable(parameter) + " = " + value + ";");
            places.put(parameter, Json.object().put("variable", syntax.nameOf(parameter)));
        }
        host.surface().forEach(surface -> declarations.add(variable(surface) + ";"));
        syntax.declareTypesAndTables(program);
        Lines code = mainImage(program, host.surface());
        List<Optional<Json>> outputs =
                new ArrayList<>(Collections.nCopies(request.program().outputs().size(), Optional.empty()));
        outputs.set(0, Optional.of(Json.object().put("argument", 0)));
        return new Target.Emitted(
                Sections.join(syntax.structs(), declarations, syntax.tables(), code),
                host.bindings(places, outputs, Map.of("function", "mainImage")));
    }

    private void channels(HostInterface host, Diagnostics diagnostics) {
        List<Global> inputs = host.inputs();
        for (int i = 0; i < inputs.size(); i++) {
            syntax.define(inputs.get(i), "iChannel" + i);
            declarations.add(
                    "// iChannel" + i + ": " + Names.legal(inputs.get(i).name()));
            places.put(inputs.get(i), Json.object().put("uniform", "iChannel" + i));
        }
        if (inputs.size() > CHANNELS) {
            Global extra = inputs.get(CHANNELS);
            String message = "Shadertoy has four channels, and `" + extra.name() + "` is a fifth input";
            diagnostics.report(SourceDiagnostic.error(
                            EngineCode.TARGET_LIMIT, host.port(extra).span(), message)
                    .withHelp("pack grey pictures into the channels of one"));
        }
    }

    private String variable(Global global) {
        syntax.define(global, syntax.names().fresh(global.interfaceName()));
        return syntax.declaration(global.type(), syntax.nameOf(global));
    }

    private Lines mainImage(Program program, List<Global> surface) {
        Lines code = new Lines();
        syntax.functions(program, code);
        Names scope = syntax.names().inner();
        String color = scope.fresh("fragColor");
        String pixel = scope.fresh("fragCoord");
        String uv = scope.fresh("uv");
        code.paragraph();
        code.open("void mainImage(out vec4 " + color + ", in vec2 " + pixel + ")");
        code.add("vec2 " + uv + " = " + pixel + " / iResolution.xy;");
        surface.forEach(
                global -> code.add(syntax.nameOf(global) + " = " + FlatSurface.value(global, syntax, uv) + ";"));
        ExpressionText result = BodyPrinter.print(program.entry(), List.of(uv), syntax, scope, code)
                .get(0);
        code.add(color + " = " + result.text() + ";");
        code.close();
        return code;
    }
}
