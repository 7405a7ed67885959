package dev.texloom.engines.material;

import dev.texloom.compiler.driver.Target;
import dev.texloom.compiler.json.Json;
import dev.texloom.engines.host.Outputs;
import dev.texloom.engines.lower.Globals;
import dev.texloom.engines.lower.Neighbours;
import dev.texloom.engines.lower.Tidy;
import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.ir.Value;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph as the stages of a material: which output goes to which slot, and the code for some of the slots. */
final class Material {
    /** The size in pixels that a material's nodes are told, until the user sets another. */
    static final Constant RESOLUTION = Constant.of(Basic.VEC2, 1024);

    /** How far white moves a vertex, in the mesh's own units, until the user sets another distance. */
    static final float DISPLACEMENT = 0.03f;

    /** The slots of the fragment stage. */
    static final List<Slot> SHADING =
            List.of(Slot.ALBEDO, Slot.NORMAL, Slot.ROUGHNESS, Slot.METALLIC, Slot.OCCLUSION, Slot.EMISSION);

    private final Target.Request request;
    private final Map<Slot, String> outputs = new EnumMap<>(Slot.class);

    /** With no output called {@code albedo}, the first one that has no slot of its own is the albedo. */
    Material(Target.Request request) {
        this.request = request;
        List<String> rest = new ArrayList<>(request.program().outputs());
        for (Slot slot : Slot.values()) {
            if (rest.remove(slot.output())) {
                outputs.put(slot, slot.output());
            }
        }
        if (!rest.isEmpty()) {
            outputs.putIfAbsent(Slot.ALBEDO, rest.get(0));
        }
    }

    boolean fills(Slot slot) {
        return outputs.containsKey(slot);
    }

    /** For each output, its slot under the engine's name for it. */
    List<Optional<Json>> bindings(java.util.function.Function<Slot, String> spelling) {
        return request.program().outputs().stream()
                .map(name -> outputs.entrySet().stream()
                        .filter(entry -> entry.getValue().equals(name))
                        .findFirst()
                        .map(entry -> Json.object().put("slot", spelling.apply(entry.getKey()))))
                .toList();
    }

    /**
     * A program whose entry gives some slots. It takes the coordinate, the mesh's position and normal, and the time. Other
     * surface data is zero.
     */
    Program stage(List<Slot> slots) {
        List<String> wanted =
                slots.stream().filter(this::fills).map(outputs::get).toList();
        Builder builder = new Tidy();
        List<Value> arguments = new ArrayList<>(List.of(builder.parameter(Basic.VEC2, "uv")));
        Map<String, Value> mesh = Map.of(
                "position",
                builder.parameter(Basic.VEC3, "position"),
                "normal",
                builder.parameter(Basic.VEC3, "mesh_normal"));
        arguments.add(builder.parameter(Basic.FLOAT, "time"));
        Iterator<Value> results = wanted.isEmpty()
                ? Collections.emptyIterator()
                : inline(wanted, builder, arguments, mesh).iterator();
        List<Value> values = slots.stream()
                .map(slot -> fills(slot) ? slot.convert(builder, results.next()) : slot.neutral())
                .toList();
        Function.Header header = new Function.Header(
                Function.Kind.HELPER,
                "stage",
                "",
                slots.stream().map(Slot::output).toList());
        Program program = new Program(builder.finish(header, values), List.of());
        return slots.contains(Slot.HEIGHT) ? Neighbours.zeroDerivatives(program) : program;
    }

    private List<Value> inline(List<String> wanted, Builder builder, List<Value> uvAndTime, Map<String, Value> mesh) {
        Program graph = Outputs.only(request, wanted);
        List<Global> passed = new ArrayList<>(List.of(Global.TIME));
        List<Value> arguments = new ArrayList<>(uvAndTime);
        for (Global global : graph.globalsRead()) {
            if (global.kind() == Global.Kind.SURFACE) {
                passed.add(global);
                arguments.add(fit(builder, mesh.get(global.name()), global.type()));
            }
        }
        return new Rewriter(Globals.pass(graph, passed).entry(), builder).inline(arguments);
    }

    private static Value fit(Builder builder, @Nullable Value vector, Type type) {
        int lanes = Basic.lanes(type);
        if (vector == null || lanes == 0 || ((Basic) type).scalar() != Scalar.FLOAT) {
            return Constant.zero(type);
        }
        return lanes == 4
                ? builder.concat(List.of(vector, Constant.ofFloat(0)))
                : builder.swizzle(vector, IntStream.range(0, lanes).toArray());
    }
}
