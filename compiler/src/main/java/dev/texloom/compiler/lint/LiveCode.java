package dev.texloom.compiler.lint;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Routine;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.TypedNode;
import dev.texloom.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The part of a node that a run can reach.
 *
 * @param routines each after those that it calls, and the entry last
 */
record LiveCode(TypedNode node, List<Routine> routines) {

    static LiveCode of(TypedNode node) {
        Set<Signature> called = new HashSet<>();
        Consumer<Expr> noteCall = expression -> {
            if (expression instanceof Expr.Call call) {
                called.add(call.callee());
            }
        };
        node.globals().forEach(global -> global.walkExpressions(noteCall));
        node.entry().body().walkExpressions(noteCall);
        List<Routine> live = new ArrayList<>(List.of(node.entry()));
        for (int i = node.routines().size() - 1; i >= 0; i--) {
            Routine routine = node.routines().get(i);
            if (called.contains(routine.signature())) {
                live.add(routine);
                routine.body().walkExpressions(noteCall);
            }
        }
        Collections.reverse(live);
        return new LiveCode(node, List.copyOf(live));
    }

    void walkExpressions(Consumer<Expr> visitor) {
        node.globals().forEach(global -> global.walkExpressions(visitor));
        routines.forEach(routine -> routine.body().walkExpressions(visitor));
    }

    Set<Variable> variablesUsed() {
        Set<Variable> used = new HashSet<>();
        Consumer<Expr> noteUse = expression -> {
            if (expression instanceof Expr.Use use) {
                used.add(use.variable());
            }
        };
        walkExpressions(noteUse);
        node.provided().forEach((variable, value) -> {
            if (used.contains(variable)) {
                value.walk(noteUse);
            }
        });
        return used;
    }
}
