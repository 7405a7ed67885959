package dev.texloom.compiler.typed;

import dev.texloom.optimizer.type.Type;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One overload of a function. Those of a node are unique by name and parameter types. */
public record Signature(String name, Type result, List<Type> parameters, List<Direction> directions) {
    public Signature {
        parameters = List.copyOf(parameters);
        directions = List.copyOf(directions);
    }

    /** As a prototype spells it, without the parameters' names. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", result + " " + name + "(", ")");
        for (int i = 0; i < parameters.size(); i++) {
            Direction direction = directions.get(i);
            text.add((direction.writes() ? direction.name().toLowerCase(Locale.ROOT) + " " : "") + parameters.get(i));
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signature that && name.equals(that.name) && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
