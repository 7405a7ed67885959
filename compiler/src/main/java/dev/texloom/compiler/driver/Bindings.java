package dev.texloom.compiler.driver;

import dev.texloom.compiler.json.Json;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a host finds the parts of a shader's interface, as the manifest tells it.
 *
 * @param globals every parameter and input, and those of the resolution, the time and the surface data that the host
 *     has to supply
 * @param outputs in the graph's order; empty for one that the target has no place for
 * @param entryPoints by their role, the names of what the host calls, unless that is just {@code main}
 */
public record Bindings(Map<Global, Json> globals, List<Optional<Json>> outputs, Map<String, String> entryPoints) {
    /** Those of desktop GLSL. A compute shader needs the resolution for its coordinate, whatever the graph reads. */
    static Bindings glsl(Program program, boolean compute) {
        List<Global> wanted = new ArrayList<>(program.uniforms());
        wanted.addAll(program.globalsRead());
        if (compute) {
            wanted.add(Global.RESOLUTION);
        }
        Map<Global, Json> globals = new LinkedHashMap<>();
        for (Global global : wanted) {
            if (global.kind() != Global.Kind.SURFACE) {
                globals.put(global, Json.object().put("uniform", global.name()));
            } else if (!compute) {
                globals.put(global, Json.object().put("in", global.interfaceName()));
            }
        }
        return new Bindings(globals, numbered(program, compute ? "image" : "location"), Map.of());
    }

    /** Outputs that are found by their number. */
    public static List<Optional<Json>> numbered(Program program, String key) {
        return IntStream.range(0, program.outputs().size())
                .mapToObj(i -> Optional.of(Json.object().put(key, i)))
                .toList();
    }

    Json of(Global global) {
        return Objects.requireNonNull(globals.get(global), global::name);
    }
}
