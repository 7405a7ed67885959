package dev.texloom.compiler.typed;

import dev.texloom.api.Input;
import dev.texloom.api.Parameter;
import dev.texloom.api.PortType;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Identifier;
import java.util.List;
import java.util.Optional;

/**
 * What a {@code ///} comment says about a node or a port.
 *
 * @param source the comment as written; its text is the documentation
 * @param options the names of an int's values 0, 1, 2 and so on, or empty
 * @param like the inputs that {@code @type like} names, whose port type an output takes
 */
public record Annotations(
        Documentation source,
        Optional<Parameter.Range> range,
        List<String> options,
        PortType portType,
        List<Identifier> like,
        Optional<When> when,
        Input.Wrap wrap,
        Input.Filter filter,
        Optional<String> group,
        boolean tileable) {
    /** What may follow an {@code @}. */
    public static final List<String> NAMES =
            List.of("filter", "group", "options", "range", "tileable", "type", "when", "wrap");

    public static final Annotations NONE = new Annotations(
            Documentation.NONE,
            Optional.empty(),
            List.of(),
            PortType.ANY,
            List.of(),
            Optional.empty(),
            Input.Wrap.REPEAT,
            Input.Filter.LINEAR,
            Optional.empty(),
            false);

    /** {@code @when source is normal}: a {@code bool} that a call leaves out is true if the input has that type. */
    public record When(Identifier input, PortType is) {}

    public Annotations {
        options = List.copyOf(options);
        like = List.copyOf(like);
    }

    public String text() {
        return source.text();
    }

    public Annotations withPortType(PortType type) {
        return new Annotations(source, range, options, type, like, when, wrap, filter, group, tileable);
    }
}
