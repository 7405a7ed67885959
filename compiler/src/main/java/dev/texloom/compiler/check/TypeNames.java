package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Types;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names of GLSL's own types. */
final class TypeNames {
    private TypeNames() {}

    static @Nullable Type find(String name) {
        return switch (name) {
            case "void" -> Types.VOID;
            case "sampler2D" -> Type.Sampler.SAMPLER_2D;
            default -> mayBeBasic(name) ? Basic.named(name).orElse(null) : null;
        };
    }

    private static boolean mayBeBasic(String name) {
        return name.length() <= 6
                && (name.contains("vec")
                        || name.startsWith("mat")
                        || name.endsWith("int")
                        || name.equals("float")
                        || name.equals("bool"));
    }

    /** Whether every version has this type, so that no author can have used the name for anything else. */
    static boolean isKeyword(String name) {
        return find(name) != null && !name.startsWith("u") && !name.contains("x");
    }

    /** If this is a type of GLSL's that a node cannot use, what to use instead. */
    static Optional<String> unsupported(String name) {
        if (name.equals("double")) {
            return Optional.of("use `float`");
        }
        if (name.startsWith("d") && find(name.substring(1)) instanceof Basic basic && !basic.isScalar()) {
            return Optional.of("use `" + basic + "`");
        }
        if (name.equals("atomic_uint")) {
            return Optional.of("a node gives its results through `out` variables alone");
        }
        for (String family : List.of("sampler", "isampler", "usampler", "image", "iimage", "uimage")) {
            for (String shape : List.of("1D", "2D", "3D", "Cube", "Buffer", "External")) {
                if (name.startsWith(family + shape)) {
                    return Optional.of(
                            "a node reads images through `sampler2D`, and writes them through `out` variables");
                }
            }
        }
        return Optional.empty();
    }

    static List<String> all() {
        List<String> names = new ArrayList<>(List.of("void", "sampler2D"));
        for (Basic type : Basic.values()) {
            names.add(type.toString());
        }
        return names;
    }
}
