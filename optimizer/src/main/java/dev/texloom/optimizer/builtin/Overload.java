package dev.texloom.optimizer.builtin;

import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One signature of an operation. */
public record Overload(Basic result, List<Basic> parameters) {
    /**
     * Expands the table's notation, such as {@code "F(F f), I(I I)"}. The letters f, i, u and b are scalars. Their
     * capitals are a scalar or a vector of one size throughout, and a digit fixes that size. M is any matrix, S a square
     * one, T the transpose of M, C its column, R its row; P is a matrix that M can multiply, and Q their product.
     */
    static List<Overload> parse(String notation) {
        List<Overload> overloads = new ArrayList<>();
        for (String signature : notation.split(",", -1)) {
            String[] words =
                    signature.replace('(', ' ').replace(')', ' ').trim().split(" ", -1);
            boolean matrices = signature.chars().anyMatch(letter -> "MS".indexOf(letter) >= 0);
            Set<List<Basic>> distinct = new LinkedHashSet<>();
            for (int variant = 0; variant < (matrices ? 27 : 4); variant++) {
                List<Basic> types = new ArrayList<>();
                for (String word : words) {
                    types.add(matrices ? matrix(word, variant) : vector(word, variant + 1));
                }
                if (distinct.add(types)) {
                    addNew(overloads, types.get(0), List.copyOf(types.subList(1, types.size())));
                }
            }
        }
        return List.copyOf(overloads);
    }

    /** The same as comparing the lists, without their iterators: every operation that is built asks this. */
    boolean takes(List<? extends Type> operands) {
        boolean same = parameters.size() == operands.size();
        for (int i = 0; same && i < operands.size(); i++) {
            same = parameters.get(i) == operands.get(i);
        }
        return same;
    }

    private static void addNew(List<Overload> overloads, Basic result, List<Basic> parameters) {
        for (Overload known : overloads) {
            if (known.parameters.equals(parameters)) {
                return;
            }
        }
        overloads.add(new Overload(result, parameters));
    }

    private static Basic vector(String word, int size) {
        char letter = word.charAt(0);
        Scalar scalar = switch (Character.toLowerCase(letter)) {
            case 'f' -> Scalar.FLOAT;
            case 'i' -> Scalar.INT;
            case 'u' -> Scalar.UINT;
            default -> Scalar.BOOL;
        };
        return Basic.of(scalar, word.length() > 1 ? word.charAt(1) - '0' : Character.isUpperCase(letter) ? size : 1);
    }

    private static Basic matrix(String word, int variant) {
        int columns = 2 + variant / 9;
        int rows = 2 + variant / 3 % 3;
        int other = 2 + variant % 3;
        return switch (word) {
            case "M" -> Basic.matrix(columns, rows);
            case "S" -> Basic.matrix(columns, columns);
            case "T" -> Basic.matrix(/* columns= */ rows, /* rows= */ columns);
            case "P" -> Basic.matrix(other, /* rows= */ columns);
            case "Q" -> Basic.matrix(other, rows);
            case "C" -> Basic.of(Scalar.FLOAT, rows);
            case "R" -> Basic.of(Scalar.FLOAT, columns);
            default -> vector(word, 1);
        };
    }
}
