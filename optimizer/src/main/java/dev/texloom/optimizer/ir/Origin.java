package dev.texloom.optimizer.ir;

import org.jspecify.annotations.Nullable;

/**
 * Where an instruction came from, for comments and messages.
 *
 * @param instance the instance's name, or an empty string
 */
public record Origin(String instance, @Nullable Site site) {
    public static final Origin UNKNOWN = new Origin("", null);

    /** A place in source text. The optimizer carries it along and never looks inside. */
    public interface Site {}
}
