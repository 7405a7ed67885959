package dev.texloom.compiler.check;

import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.tree.Qualifier;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that qualifiers stand where they may. Only storage has a meaning for a node; the rest are read and dropped. */
final class Qualifiers {
    /** What a qualifier stands before. */
    enum Position {
        GLOBAL("a global variable"),
        LOCAL("a local variable"),
        PARAMETER("a parameter"),
        FIELD("a field"),
        FUNCTION("a function");

        private final String description;

        Position(String description) {
            this.description = description;
        }

        private boolean allows(Qualifier.Kind kind) {
            return switch (kind) {
                case PRECISE -> true;
                case CONST -> this != FIELD;
                case INOUT -> this == PARAMETER;
                case IN, OUT -> this == PARAMETER || this == GLOBAL;
                default -> this == GLOBAL;
            };
        }
    }

    private Qualifiers() {}

    /** Reports the qualifiers that are misplaced or conflict, and returns the kinds of the rest. */
    static Set<Qualifier.Kind> check(List<Qualifier> qualifiers, Position place, CheckContext context) {
        Set<Qualifier.Kind> kinds = EnumSet.noneOf(Qualifier.Kind.class);
        for (Qualifier qualifier : qualifiers) {
            Qualifier.Kind kind = qualifier.kind();
            Qualifier.Kind rival = rival(kind, kinds, place);
            if (kind == Qualifier.Kind.ATTRIBUTE) {
                context.report(CheckCode.UNSUPPORTED_FEATURE
                        .at(qualifier.span(), "`attribute` belongs in a vertex shader, and a node is a fragment shader")
                        .withHelp("write `in` or `varying`"));
                kinds.add(Qualifier.Kind.IN);
            } else if (!place.allows(kind)) {
                SourceDiagnostic error = CheckCode.BAD_QUALIFIER.at(
                        qualifier.span(), place.description + " cannot be `" + spelling(kind) + "`");
                context.report(error.withHelp(
                        place == Position.LOCAL ? "move the declaration out of the function" : "remove it"));
            } else if (rival != null) {
                context.report(CheckCode.BAD_QUALIFIER
                        .at(qualifier.span(), "`" + spelling(kind) + "` cannot go with `" + spelling(rival) + "`")
                        .withHelp("keep one of them"));
            } else {
                kinds.add(kind);
            }
        }
        return kinds;
    }

    private static Qualifier.@Nullable Kind rival(Qualifier.Kind kind, Set<Qualifier.Kind> earlier, Position place) {
        for (Qualifier.Kind other : earlier) {
            if (isStorage(kind) && isStorage(other) && !agree(kind, other, place) && !agree(other, kind, place)) {
                return other;
            }
        }
        return null;
    }

    private static boolean agree(Qualifier.Kind first, Qualifier.Kind second, Position place) {
        if (place == Position.PARAMETER) {
            return first == Qualifier.Kind.IN && (second == Qualifier.Kind.CONST || second == Qualifier.Kind.OUT);
        }
        return first == Qualifier.Kind.VARYING && (second == Qualifier.Kind.IN || second == Qualifier.Kind.OUT);
    }

    private static boolean isStorage(Qualifier.Kind kind) {
        return switch (kind) {
            case CONST, IN, OUT, INOUT, UNIFORM, VARYING -> true;
            default -> false;
        };
    }

    private static String spelling(Qualifier.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The last item of this name in any {@code layout(...)}. */
    static Qualifier.@Nullable LayoutItem layout(List<Qualifier> qualifiers, String name) {
        Qualifier.LayoutItem found = null;
        for (Qualifier qualifier : qualifiers) {
            for (Qualifier.LayoutItem item : qualifier.layout()) {
                if (item.name().text().equalsIgnoreCase(name)) {
                    found = item;
                }
            }
        }
        return found;
    }
}
