package dev.texloom.compiler.check;

import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to tell an author who wrote a name that belongs to another language, stage or site. */
final class Advice {
    private Advice() {}

    static Optional<String> forUnknown(String name) {
        String spelling = glslSpelling(name);
        if (spelling != null) {
            return Optional.of("GLSL spells this `" + spelling + "`");
        }
        Type shadertoy = Predeclared.shadertoyType(name);
        if (shadertoy != null) {
            return Optional.of("declare `uniform " + shadertoy + " " + name
                    + ";`: Shadertoy's uniforms go without saying only in a file that has `mainImage`");
        }
        return Optional.ofNullable(
                switch (name) {
                    case "PI", "M_PI" -> "GLSL has no such constant: write `const float " + name + " = 3.14159265;`";
                    case "resolution", "u_resolution" -> "declare `uniform vec2 " + name + ";` for the picture's size";
                    case "time", "u_time" -> "declare `uniform float " + name + ";` for the time in seconds";
                    case "gl_Position", "gl_VertexID", "gl_Vertex", "gl_PointSize", "gl_InstanceID" ->
                        "only a vertex shader has it, and a node is a fragment shader";
                    default -> null;
                });
    }

    private static @Nullable String glslSpelling(String name) {
        return switch (name) {
            case "half", "fixed" -> "float";
            case "float2", "float3", "float4", "half2", "half3", "half4", "fixed2", "fixed3", "fixed4" ->
                "vec" + name.charAt(name.length() - 1);
            case "int2", "int3", "int4", "uint2", "uint3", "uint4", "bool2", "bool3", "bool4" ->
                name.charAt(0) + "vec" + name.charAt(name.length() - 1);
            case "float2x2", "float3x3", "float4x4" -> "mat" + name.charAt(name.length() - 1);
            case "lerp" -> "mix";
            case "frac" -> "fract";
            case "fmod" -> "mod";
            case "fabs" -> "abs";
            case "atan2" -> "atan(y, x)";
            case "rsqrt" -> "inversesqrt";
            case "saturate" -> "clamp(x, 0.0, 1.0)";
            case "mul" -> "a * b";
            case "ddx" -> "dFdx";
            case "ddy" -> "dFdy";
            case "tex2D" -> "texture";
            default -> null;
        };
    }

    /** How to get from a value of one type to another, where there is a usual way. */
    static Optional<String> forMismatch(Type expected, Type found) {
        if (!(expected instanceof Basic to) || !(found instanceof Basic from) || to.isMatrix() != from.isMatrix()) {
            return Optional.empty();
        }
        if (to == Basic.BOOL && from.isScalar()) {
            return Optional.of("compare it, as in `x != " + Constant.zero(from) + "`");
        }
        if (to == Basic.BOOL && from.scalar() == Scalar.BOOL) {
            return Optional.of("reduce it with `any(...)` or `all(...)`");
        }
        if (to.isMatrix() || from.isScalar() || from.rows() == to.rows()) {
            return Optional.of("convert it with `" + to + "(...)`");
        }
        if (from.rows() > to.rows()) {
            return Optional.of("pick the components that you mean, such as `." + "xyzw".substring(0, to.rows()) + "`");
        }
        StringBuilder padded = new StringBuilder(to + "(...");
        for (int lane = from.rows(); lane < to.rows(); lane++) {
            padded.append(", ").append(Constant.of(to.part(0), lane == 3 ? 1 : 0));
        }
        return Optional.of("add the missing components, as in `" + padded + ")`");
    }
}
