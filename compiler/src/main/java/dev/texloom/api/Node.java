package dev.texloom.api;

import java.util.List;
import java.util.Optional;

/** What the caller of a node or a graph sees of it. */
public interface Node {
    /** The stem of its file. */
    String name();

    /** Its {@code ///} comment without the annotations; empty if there is none. */
    String documentation();

    Optional<String> group();

    boolean tileable();

    List<Input> inputs();

    List<Parameter> parameters();

    /** Never empty; the first is the default. */
    List<Output> outputs();
}
