package dev.texloom.compiler.driver;

import dev.texloom.api.Options;
import dev.texloom.compiler.json.Json;
import dev.texloom.compiler.link.Linked;
import dev.texloom.grammar.diagnostic.Diagnostics;
import dev.texloom.optimizer.Settings;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.Program;
import java.util.List;
import java.util.Optional;

/** A language or an engine to emit for. Thread-safe. */
public interface Target {
    /** A service by which another module adds targets. It is looked for only when a name is not built in. */
    interface Provider {
        List<Target> targets();
    }

    /**
     * What to emit.
     *
     * @param name the stem of the graph's file
     * @param program optimized with the target's {@link #settings}
     */
    record Request(String name, Program program, Linked linked, Options options) {}

    /**
     * What was emitted.
     *
     * @param binary the content of the file, if that is not the text
     */
    record Emitted(String text, Optional<byte[]> binary) {
        public Emitted(String text) {
            this(text, Optional.empty());
        }
    }

    /** What users give to {@code --target}. */
    String name();

    /** The ending of its files, without the dot. */
    String extension();

    Settings settings(int level);

    default boolean isCompute() {
        return settings(0).maxInvocations() > 0;
    }

    default boolean hasDerivatives() {
        return !isCompute();
    }

    /**
     * Where a host finds a uniform, for the manifest.
     *
     * @param program the one that was emitted
     * @param uniform a parameter or an input of the program, the resolution or the time
     */
    default Json binding(Program program, Global uniform) {
        return Json.object().put("uniform", uniform.name());
    }

    /** Empty exactly when it reported an error, which is for what the target cannot express. */
    Optional<Emitted> emit(Request request, Diagnostics diagnostics);
}
