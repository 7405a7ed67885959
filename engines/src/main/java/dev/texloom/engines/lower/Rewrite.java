package dev.texloom.engines.lower;

import dev.texloom.optimizer.ir.Builder;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Rewriter;
import dev.texloom.optimizer.ir.Value;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** Copies one function of a program whose callees have been copied already. */
class Rewrite extends Rewriter {
    protected final Map<Function, Function> done;

    Rewrite(Function from, Builder to, Map<Function, Function> done) {
        super(from, to);
        this.done = done;
    }

    static Program program(Program program, BiFunction<Function, Map<Function, Function>, Rewrite> rewrite) {
        return functions(program, (from, done) -> rewrite.apply(from, done).function());
    }

    /** Replaces every function, callees first. The replacement is told what the earlier ones have become. */
    static Program functions(Program program, BiFunction<Function, Map<Function, Function>, Function> replacement) {
        Map<Function, Function> done = new HashMap<>();
        for (Function function : program.functions()) {
            done.put(function, replacement.apply(function, done));
        }
        return program.withRoots(root -> Objects.requireNonNull(done.get(root)));
    }

    /** The constants and globals that a function's own code reads, in the order of the text. */
    static Set<Value> outsideValues(Function function) {
        Set<Value> values = new LinkedHashSet<>();
        function.body().walk(instruction -> {
            values.addAll(instruction.operands());
            instruction.blocks().forEach(block -> values.addAll(block.yields()));
        });
        values.addAll(function.body().yields());
        values.removeIf(Local.class::isInstance);
        return values;
    }

    protected final Function callee(Call call) {
        return Objects.requireNonNull(done.get(call.callee()));
    }

    @Override
    protected List<Value> call(Call call) {
        return to.call(callee(call), copiesOf(call.operands()));
    }
}
