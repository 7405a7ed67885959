package dev.texloom.engines.material;

import dev.texloom.api.Input;
import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.emit.BodyPrinter;
import dev.texloom.compiler.emit.ExpressionText;
import dev.texloom.compiler.emit.Lines;
import dev.texloom.compiler.graph.MaterialSlot;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.name.Names;
import dev.texloom.compiler.typed.Annotations;
import dev.texloom.engines.host.EngineCode;
import dev.texloom.engines.host.HostInterface;
import dev.texloom.engines.host.ReservedWords;
import dev.texloom.engines.host.Sections;
import dev.texloom.engines.lower.Profile;
import dev.texloom.engines.lower.ScreenSpace;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Floats;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A spatial shader. Godot's {@code UV} and its textures begin at the top, so both are turned over.
 *
 * <p>The colour picker needs Godot 4.5, so that is the oldest version supported. Before 4.1.1, Godot also cut every
 * float to six digits.
 */
public final class GodotEmitter {
    private static final String DISPLACEMENT = "displacement_scale";
    private static final int SLIDER_STEPS = 1000;

    private final boolean four;
    private final Predicate<String> reserved = ReservedWords.godot().or(DISPLACEMENT::equals);
    private final GodotSyntax syntax;
    private final Material material;
    private final HostInterface host;
    private final Diagnostics diagnostics;
    private final Lines declarations = new Lines();
    private final Lines code = new Lines();
    private final Map<Global, Json> places = new HashMap<>();

    private GodotEmitter(Target.Request request, Diagnostics diagnostics, boolean four) {
        this.four = four;
        this.syntax = four ? new Godot4Syntax(reserved) : new Godot3Syntax(reserved);
        this.material = new Material(request);
        // An array can have no default, and the engine's matrix types are transforms, which lack some cells.
        this.host = new HostInterface(request, type -> false);
        this.diagnostics = diagnostics;
    }

    public static Target.Emitted godot4(Target.Request request, Diagnostics diagnostics) {
        return new GodotEmitter(request, diagnostics, true).shader();
    }

    public static Target.Emitted godot3(Target.Request request, Diagnostics diagnostics) {
        return new GodotEmitter(request, diagnostics, false).shader();
    }

    private Target.Emitted shader() {
        uniforms();
        List<MaterialSlot> slots =
                Material.SHADING.stream().filter(material::fills).toList();
        boolean onMesh = !host.surface().isEmpty();
        List<String> mesh =
                Stream.of("v_position", "v_normal").map(syntax.names()::fresh).toList();
        if (onMesh) {
            mesh.forEach(varying -> declarations.add("varying vec3 " + varying + ";"));
        }
        if (onMesh || material.fills(MaterialSlot.HEIGHT)) {
            vertex(onMesh ? mesh : List.of());
        }
        if (!slots.isEmpty()) {
            fragment(slots, mesh);
        }
        return new Target.Emitted(
                Sections.join(
                        Sections.of("shader_type spatial;", "render_mode diffuse_burley, specular_schlick_ggx;"),
                        declarations,
                        code),
                host.bindings(places, material.bindings(this::builtIn), Map.of()));
    }

    private void uniforms() {
        List<Global> uniforms = new ArrayList<>(host.parameters());
        uniforms.addAll(host.inputs());
        if (host.provided().contains(Global.RESOLUTION)) {
            uniforms.add(Global.RESOLUTION);
        }
        host.name(uniforms, syntax, reserved, diagnostics);
        uniforms.forEach(this::declare);
        if (material.fills(MaterialSlot.HEIGHT)) {
            declarations.add("uniform float " + DISPLACEMENT + " = " + Floats.literal(MaterialSlot.DISPLACEMENT) + ";");
        }
    }

    /** Godot 3 cannot write an unsigned default with its top bit set, so that uniform holds the same bits as an int. */
    private void declare(Global uniform) {
        String name = syntax.nameOf(uniform);
        Constant initial = uniform.initial();
        Global declared = uniform;
        if (!four
                && initial != null
                && initial.basic().scalar() == Scalar.UINT
                && Arrays.stream(initial.bits()).anyMatch(bits -> bits < 0)) {
            declared = Global.parameter(
                    uniform.name(), Constant.ofBits(initial.basic().with(Scalar.INT), initial.bits()));
            syntax.define(uniform, uniform.type() + "(" + name + ")");
        }
        declarations.add("uniform " + syntax.declaration(declared.type(), name) + tail(declared) + ";");
        places.put(uniform, Json.object().put("uniform", name));
    }

    /** The hints and the default. */
    private String tail(Global uniform) {
        Constant initial = uniform.initial();
        if (uniform.kind() == Global.Kind.INPUT) {
            return four ? " : hint_default_black, " + sampler(host.port(uniform).annotations()) : " : hint_black";
        } else if (initial == null) {
            return " = " + syntax.plain(HostInterface.DEFAULT_RESOLUTION);
        }
        NodeInterface.Port port = host.port(uniform);
        if (!initial.isFinite()) {
            String message = "the default of `" + port.name() + "` is not finite, and Godot has no way to write it";
            diagnostics.report(SourceDiagnostic.error(EngineCode.TARGET_LIMIT, port.span(), message)
                    .withHelp("give it a large number, such as `1e30`"));
            return "";
        }
        // The graph works in sRGB, and Godot would make a Color linear before the graph sees it, hint or no hint.
        String hints = four && host.isColor(uniform)
                ? " : source_color, color_conversion_disabled"
                : range(uniform.type(), port.annotations());
        return hints + " = " + syntax.plain(initial);
    }

    /** Godot has no hint for mirroring; the shader folds the coordinate into the unit square. */
    private static String sampler(Annotations input) {
        return (input.filter() == Input.Filter.LINEAR ? "filter_linear_mipmap" : "filter_nearest")
                + (input.wrap() == Input.Wrap.REPEAT ? ", repeat_enable" : ", repeat_disable");
    }

    private static String range(Type type, Annotations said) {
        if (type == Basic.INT && !said.options().isEmpty()) {
            return " : hint_range(0, " + (said.options().size() - 1) + ")";
        } else if (said.range().isEmpty() || (type != Basic.INT && type != Basic.FLOAT)) {
            return "";
        }
        double low = said.range().get().low();
        double high = said.range().get().high();
        if (type == Basic.INT) {
            return " : hint_range(" + (int) Math.ceil(low) + ", " + (int) Math.floor(high) + ")";
        }
        // Left to itself the slider moves by thousandths, whatever its range.
        double step = StrictMath.pow(
                10, Math.floor(StrictMath.log10(Math.max(Math.min(high - low, 1), 1e-20) / SLIDER_STEPS) + 1e-6));
        return Stream.of(low, high, step)
                .map(number -> Floats.literal((float) Math.max(-Float.MAX_VALUE, Math.min(number, Float.MAX_VALUE))))
                .collect(Collectors.joining(", ", " : hint_range(", ")"));
    }

    private void vertex(List<String> varyings) {
        Optional<Program> height = material.fills(MaterialSlot.HEIGHT)
                ? Optional.of(functions(List.of(MaterialSlot.HEIGHT)))
                : Optional.empty();
        code.paragraph();
        code.open("void vertex()");
        if (!varyings.isEmpty()) {
            code.add(varyings.get(0) + " = VERTEX;");
            code.add(varyings.get(1) + " = NORMAL;");
        }
        if (height.isPresent()) {
            ExpressionText distance =
                    body(height.get(), List.of("VERTEX", "NORMAL")).get(0);
            code.add("VERTEX += NORMAL * (" + distance.atLeast(ExpressionText.UNARY) + " * " + DISPLACEMENT + ");");
        }
        code.close();
    }

    private void fragment(List<MaterialSlot> slots, List<String> mesh) {
        Program program = functions(slots);
        code.paragraph();
        code.open("void fragment()");
        List<ExpressionText> values = body(program, mesh);
        for (int i = 0; i < slots.size(); i++) {
            code.add(builtIn(slots.get(i)) + " = " + values.get(i).text() + ";");
        }
        code.close();
    }

    /** Lowers a stage and prints all that it calls. */
    private Program functions(List<MaterialSlot> slots) {
        Program turned = ScreenSpace.flipInputs(
                host.split(material.stage(slots, four && slots.stream().anyMatch(MaterialSlot::isColor))));
        Program program = Profile.GODOT.lower(four ? ScreenSpace.flipScreen(turned) : turned);
        syntax.functions(program, code);
        return program;
    }

    private List<ExpressionText> body(Program program, List<String> mesh) {
        Names scope = syntax.names().inner();
        String uv = scope.fresh("uv");
        code.add("vec2 " + uv + " = vec2(UV.x, 1.0 - UV.y);");
        // The Compatibility renderer of Godot 4 makes colours linear by itself, and the others do not.
        List<String> arguments = List.of(uv, mesh.get(0), mesh.get(1), "TIME", "OUTPUT_IS_SRGB");
        List<ExpressionText> values = BodyPrinter.print(program.entry(), arguments, syntax, scope, code);
        code.paragraph();
        return values;
    }

    private String builtIn(MaterialSlot slot) {
        return switch (slot) {
            case NORMAL -> four ? "NORMAL_MAP" : "NORMALMAP";
            case OCCLUSION -> "AO";
            case HEIGHT -> "VERTEX";
            default -> slot.name();
        };
    }
}
