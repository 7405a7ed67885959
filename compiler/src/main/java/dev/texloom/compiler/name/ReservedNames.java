package dev.texloom.compiler.name;

import dev.texloom.compiler.check.Checker;
import dev.texloom.optimizer.type.Basic;
import java.util.List;
import java.util.Optional;

/** The names that a uniform or an output of an emitted shader cannot have. */
public final class ReservedNames {

    /** What every graph can read. */
    public static final List<String> PROVIDED = List.of("uv", "resolution", "time");

    private ReservedNames() {}

    /** Why no port of a shader can be called {@code name}, as a sentence without its full stop. */
    public static Optional<String> objection(String name) {
        if (PROVIDED.contains(name) || name.equals("main")) {
            return Optional.of("the emitted shader needs the name `" + name + "` for itself");
        }
        if (!GlslWords.isReserved(name)) {
            return Optional.empty();
        }
        if (name.startsWith("gl_") || name.startsWith("GL_") || name.contains("__")) {
            return Optional.of("`" + name + "` is reserved, like every name that begins with `gl_` or holds `__`");
        }
        boolean function = Checker.isBuiltIn(name) && Basic.named(name).isEmpty();
        return Optional.of("`" + name + "` is " + (function ? "a built-in function" : "a reserved word") + " of GLSL");
    }

    /** A name of the graph language that is as near as can be to some text, such as a file's stem. */
    public static String identifierFrom(String text) {
        String name = isIdentifier(text) ? text : Names.legal(text);
        return name.isEmpty() ? "node" : name;
    }

    /** Whether the text is one word of the graph language. */
    public static boolean isIdentifier(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= 0x80 || !(c == '_' || Character.isLetter(c) || (at > 0 && Character.isDigit(c)))) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
