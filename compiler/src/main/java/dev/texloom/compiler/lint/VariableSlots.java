package dev.texloom.compiler.lint;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Variable;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers the parts of variables whose writing is followed: each lane of a vector, and any other variable as one. */
final class VariableSlots {
    private final Map<Variable, Integer> first = new HashMap<>();
    private final List<Variable> owners = new ArrayList<>();

    /** The slots of a whole variable, in order. */
    int[] of(Variable variable) {
        int count = Math.max(1, Basic.lanes(variable.type()));
        int start = first.computeIfAbsent(variable, unseen -> owners.size());
        if (start == owners.size()) {
            owners.addAll(Collections.nCopies(count, variable));
        }
        return IntStream.range(start, start + count).toArray();
    }

    /** The slots that a variable, or a part of one, refers to. An index that is not constant refers to all of them. */
    int[] of(Expr place) {
        if (place instanceof Expr.Use use) {
            return of(use.variable());
        }
        int[] whole = of(place.children().get(0));
        if (whole.length != Basic.lanes(place.children().get(0).type())) {
            return whole;
        }
        if (place instanceof Expr.Swizzle swizzle) {
            return swizzle.lanes().stream().mapToInt(lane -> whole[lane]).toArray();
        }
        Constant index = ((Expr.Index) place).index().constant();
        return index == null ? whole : new int[] {whole[Math.floorMod(index.bits(0), whole.length)]};
    }

    Variable owner(int slot) {
        return owners.get(slot);
    }

    /** Some slots of one variable as an author would name them: {@code color}, or {@code color.a}. */
    String name(int[] slots) {
        Variable variable = owner(slots[0]);
        int[] all = of(variable);
        int[] distinct = Arrays.stream(slots).distinct().sorted().toArray();
        if (distinct.length == all.length) {
            return variable.name();
        }
        String letters = variable.type() == Basic.VEC4 ? "rgba" : "xyzw";
        StringBuilder name = new StringBuilder(variable.name()).append('.');
        Arrays.stream(distinct).forEach(slot -> name.append(letters.charAt(slot - all[0])));
        return name.toString();
    }
}
