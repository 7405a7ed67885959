package dev.texloom.compiler.check;

import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what the names in a lone expression stand for. */
@FunctionalInterface
public interface FreeNames {
    FreeNames NONE = name -> Optional.empty();

    /** A value, known or not; or a sampler, if that is its type. */
    record Meaning(Type type, @Nullable Constant constant) {}

    Optional<Meaning> find(String name);
}
