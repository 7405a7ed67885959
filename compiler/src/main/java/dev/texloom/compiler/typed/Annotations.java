package dev.texloom.compiler.typed;

import dev.texloom.api.Parameter;
import dev.texloom.api.PortType;
import dev.texloom.grammar.tree.Documentation;
import java.util.List;
import java.util.Optional;

/**
 * What a {@code ///} comment says about a node or a port.
 *
 * @param source the comment as written; its text is the documentation
 * @param options the names of an int's values 0, 1, 2 and so on, or empty
 */
public record Annotations(
        Documentation source,
        Optional<Parameter.Range> range,
        List<String> options,
        PortType portType,
        Optional<String> group,
        boolean tileable) {
    public static final Annotations NONE =
            new Annotations(Documentation.NONE, Optional.empty(), List.of(), PortType.ANY, Optional.empty(), false);

    public Annotations {
        options = List.copyOf(options);
    }

    public String text() {
        return source.text();
    }
}
