package dev.texloom.compiler.driver;

import dev.texloom.api.Output;
import dev.texloom.api.Parameter;
import dev.texloom.api.PortType;
import dev.texloom.compiler.graph.NodeInterface;
import dev.texloom.compiler.json.Json;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a shader's interface as JSON. Programs read it, so members may be added but never changed. */
final class Manifest {
    private static final int VERSION = 1;

    private final CompiledShader shader;
    private final Target target;
    private final Map<String, Global> uniforms = new HashMap<>();

    private Manifest(CompiledShader shader, Target target) {
        this.shader = shader;
        this.target = target;
        for (Global uniform : shader.optimized().uniforms()) {
            uniforms.put(uniform.name(), uniform);
        }
    }

    static String of(CompiledShader shader, Target target) {
        return Json.write(new Manifest(shader, target).whole());
    }

    private Json whole() {
        Set<Global> read = shader.optimized().globalsRead();
        return Json.object()
                .put("version", VERSION)
                .put("name", shader.name())
                .put("target", target.name())
                .put(
                        "parameters",
                        shader.parameters().stream().map(this::parameter).toList())
                .put("inputs", shader.ports().inputs().stream().map(this::input).toList())
                .put("outputs", outputs())
                .put("provided", provided(read))
                .put("surface", target.isCompute() ? List.of() : surface(read))
                .put("workgroup", shader.workgroup().map(size -> List.of(size.width(), size.height(), 1)));
    }

    private Json parameter(Parameter parameter) {
        Global uniform = Objects.requireNonNull(uniforms.get(parameter.name()));
        return Json.object()
                .put("name", parameter.name())
                .put("type", parameter.type())
                .put("default", value(Objects.requireNonNull(uniform.initial())))
                .put("range", parameter.range().map(range -> List.of(range.low(), range.high())))
                .put("options", parameter.options())
                .put("binding", target.binding(shader.optimized(), uniform))
                .put("documentation", parameter.documentation());
    }

    private Json input(NodeInterface.Input input) {
        return Json.object()
                .put("name", input.name())
                .put("portType", word(input.annotations().portType()))
                .put(
                        "file",
                        input.file().map(file -> relative(file, input.span().file())))
                .put("binding", target.binding(shader.optimized(), Objects.requireNonNull(uniforms.get(input.name()))))
                .put("documentation", input.annotations().text());
    }

    /** From the graph's folder, so that the manifest does not depend on where that is. */
    private static String relative(Path picture, SourceFile graph) {
        Path folder = Path.of(graph.name()).toAbsolutePath().resolveSibling(".").normalize();
        Path file = picture.toAbsolutePath().normalize();
        Path shown = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
        return shown.toString().replace(File.separatorChar, '/');
    }

    private List<Json> outputs() {
        List<Json> outputs = new ArrayList<>();
        for (Output output : shader.outputs()) {
            outputs.add(Json.object()
                    .put("name", output.name())
                    .put("type", output.type())
                    .put("portType", word(output.portType()))
                    .put("binding", Json.object().put(target.isCompute() ? "image" : "location", outputs.size()))
                    .put("documentation", output.documentation()));
        }
        return outputs;
    }

    /** A compute shader needs the resolution for its coordinate, whatever the graph reads. */
    private List<Json> provided(Set<Global> read) {
        return Stream.of(Global.RESOLUTION, Global.TIME)
                .filter(global -> read.contains(global) || (target.isCompute() && global.equals(Global.RESOLUTION)))
                .map(global -> named(global.name(), global).put("binding", target.binding(shader.optimized(), global)))
                .toList();
    }

    private static List<Json> surface(Set<Global> read) {
        return read.stream()
                .filter(global -> global.kind() == Global.Kind.SURFACE)
                .map(global -> named("v_" + global.name(), global))
                .toList();
    }

    private static Json named(String name, Global global) {
        return Json.object().put("name", name).put("type", global.type().toString());
    }

    /** A scalar as it is, a struct as an object, and anything else as the list of its parts. */
    private static Object value(Constant constant) {
        Type type = constant.type();
        if (type == Basic.BOOL) {
            return !constant.isZero();
        } else if (type.parts() == 0) {
            return constant.number(0);
        } else if (type instanceof Type.Struct struct) {
            Json fields = Json.object();
            for (int i = 0; i < type.parts(); i++) {
                fields.put(struct.fields().get(i).name(), value(constant.part(i)));
            }
            return fields;
        }
        return IntStream.range(0, type.parts())
                .mapToObj(i -> value(constant.part(i)))
                .toList();
    }

    private static String word(PortType type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
