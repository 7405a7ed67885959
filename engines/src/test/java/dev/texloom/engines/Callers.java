package dev.texloom.engines;

import com.google.gson.JsonObject;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import dev.texloom.runtime.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The shaders that a user would write round the targets that are only a function. */
final class Callers {
    private Callers() {}

    /** GLSL after its {@code #version} line, in which the pictures are the samplers {@code image0} and {@code image1}. */
    static String ofFunction(Compiled function, String pasted, boolean withParameters) {
        Map<Integer, String> arguments = new TreeMap<>(Map.of(0, "uv"));
        for (Compiled.Setting setting : withParameters ? function.settings() : function.provided()) {
            arguments.put(setting.at("argument"), glsl(setting));
        }
        surface(function, "vec3", arguments);
        List<JsonObject> inputs = function.bindings("inputs");
        StringBuilder text = new StringBuilder(pasted).append("in vec2 uv;\n");
        for (int i = 0; i < inputs.size(); i++) {
            text.append("uniform highp sampler2D image" + i + ";\n");
            arguments.put(inputs.get(i).get("argument").getAsInt(), "image" + i);
        }
        String receiver = "";
        List<JsonObject> outputs = function.bindings("outputs");
        for (int i = 0; i < outputs.size(); i++) {
            text.append("layout(location = " + i + ") out vec4 result" + i + ";\n");
            if (outputs.get(i).has("returned")) {
                receiver = "result" + i + " = ";
            } else {
                arguments.put(outputs.get(i).get("argument").getAsInt(), "result" + i);
            }
        }
        return text + "void main() { " + receiver + call(function.entryPoint("function"), arguments) + " }\n";
    }

    /** HLSL, in which input {@code i} is at register {@code i}. */
    static String ofUnity(Compiled include, String included) throws IOException {
        Map<Integer, String> arguments = new TreeMap<>(Map.of(0, "uv"));
        for (Compiled.Setting setting : include.settings()) {
            String numbers = setting.scalars().stream().map(String::valueOf).collect(Collectors.joining(", "));
            arguments.put(
                    setting.at("argument"), setting.binding().get("portType").getAsString() + "(" + numbers + ")");
        }
        surface(include, "float3", arguments);
        StringBuilder text =
                new StringBuilder(Files.readString(Case.RESOURCES.resolve("hosts/unity.hlsl"))).append(included);
        List<JsonObject> inputs = include.bindings("inputs");
        for (int i = 0; i < inputs.size(); i++) {
            Picture image = Reference.IMAGES.get(i);
            text.append("Texture2D image#: register(t#); SamplerState state#: register(s#);\n"
                    .replace("#", String.valueOf(i)));
            arguments.put(
                    inputs.get(i).get("argument").getAsInt(),
                    "Picture(image" + i + ", state" + i + ", float2(" + image.width() + ", " + image.height() + "))");
        }
        text.append("void main(float2 uv : TEXCOORD0");
        List<JsonObject> outputs = include.bindings("outputs");
        for (int i = 0; i < outputs.size(); i++) {
            text.append(", out float4 result" + i + " : SV_Target" + i);
            arguments.put(outputs.get(i).get("argument").getAsInt(), "result" + i);
        }
        return text + ") { " + call(include.entryPoint("function") + "_float", arguments) + " }\n";
    }

    private static void surface(Compiled function, String vector, Map<Integer, String> arguments) {
        for (JsonObject data : function.list("surface")) {
            boolean position = data.get("name").getAsString().equals("v_position");
            arguments.put(
                    data.getAsJsonObject("binding").get("argument").getAsInt(),
                    vector + (position ? "(uv, 0.0)" : "(0.0, 0.0, 1.0)"));
        }
    }

    private static String call(String function, Map<Integer, String> arguments) {
        return function + "(" + String.join(", ", arguments.values()) + ");";
    }

    private static String glsl(Compiled.Setting setting) {
        Basic element = setting.element();
        int[] bits =
                setting.scalars().stream().mapToInt(element.scalar()::encode).toArray();
        Type type =
                setting.type().contains("[") ? new Type.Array(element, bits.length / element.components()) : element;
        return Constant.ofBits(type, bits).toString();
    }
}
