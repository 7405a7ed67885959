package dev.texloom.optimizer.pass;

import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.IrValue;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Program;
import dev.texloom.optimizer.ir.Tile;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Liveness by lane, over the whole program: which lanes of each value can affect the outputs, or some chosen
 * operations. A mask has a bit for each lane.
 */
final class LiveLanes {
    /** The masks of one function's values, and what it takes to follow them backwards. */
    private static final class Scope {
        final int[] masks;
        final Map<Block, Loop> loops = new HashMap<>();
        final List<ScopedCall> callers = new ArrayList<>();
        final int[] results;

        Scope(Function function) {
            masks = new int[function.localCount()];
            results = new int[function.resultTypes().size()];
            function.body().walk(instruction -> {
                if (instruction instanceof Loop loop) {
                    loops.put(loop.body(), loop);
                }
            });
        }
    }

    private record ScopedCall(Scope scope, Call call) {}

    private record Change(Scope scope, Local local) {}

    private final Map<Function, Scope> scopes = new HashMap<>();
    private final Set<Instruction> reached = new HashSet<>();
    private final Deque<Change> changes = new ArrayDeque<>();

    private LiveLanes() {}

    /** What reaches the program's outputs. */
    static LiveLanes ofOutputs(Program program) {
        LiveLanes live = new LiveLanes();
        for (Function root : program.roots()) {
            for (int i = 0; i < root.resultTypes().size(); i++) {
                live.needResult(root, i, -1);
            }
        }
        return live.spread();
    }

    /** What reaches an operand of some operations, or a tile. */
    static LiveLanes ofOperations(Program program, Predicate<Operation> test) {
        LiveLanes live = new LiveLanes();
        for (Function function : program.functions()) {
            Scope scope = live.scope(function);
            function.body().walk(instruction -> {
                if (instruction instanceof Call call) {
                    live.scope(call.callee()).callers.add(new ScopedCall(scope, call));
                    live.reached.add(call);
                } else if (instruction instanceof Operation operation && test.test(operation)) {
                    operation.operands().forEach(operand -> live.need(scope, operand, -1));
                }
            });
        }
        for (Tile tile : program.tiles()) {
            for (int i = 0; i < tile.arrays().size(); i++) {
                live.needResult(tile.fill(), i, -1);
            }
        }
        return live.spread();
    }

    private LiveLanes spread() {
        while (!changes.isEmpty()) {
            Change change = changes.pop();
            follow(change.scope(), change.local());
        }
        return this;
    }

    /** The mask of every lane of a type. A type without lanes is needed whole or not at all. */
    static int all(Type type) {
        return (1 << Math.max(1, Basic.lanes(type))) - 1;
    }

    /** The masks of a function's values, by their ids. */
    int[] values(Function function) {
        return scope(function).masks;
    }

    /** The lanes of each result that some caller reads. */
    int[] results(Function function) {
        return scope(function).results;
    }

    private Scope scope(Function function) {
        return scopes.computeIfAbsent(function, Scope::new);
    }

    private void need(Scope scope, IrValue value, int lanes) {
        if (value instanceof Local local && lanes != 0) {
            int mask = Basic.lanes(local.type()) > 1 ? lanes & all(local.type()) : 1;
            if ((mask & ~scope.masks[local.id()]) != 0) {
                scope.masks[local.id()] |= mask;
                changes.push(new Change(scope, local));
            }
        }
    }

    private void needResult(Function function, int index, int lanes) {
        Scope scope = scope(function);
        scope.results[index] |= lanes & all(function.resultTypes().get(index));
        need(scope, function.body().yields().get(index), lanes);
    }

    private void follow(Scope scope, Local local) {
        int mask = scope.masks[local.id()];
        int index = local.index();
        Instruction definition = local.definition();
        if (definition instanceof Operation operation) {
            for (IrValue operand : operation.operands()) {
                need(scope, operand, operation.op().isLanewise() && Basic.lanes(local.type()) > 0 ? mask : -1);
            }
        } else if (definition instanceof Gather gather) {
            for (int i = 0; i < gather.operands().size(); i++) {
                need(scope, gather.operand(i), ((mask >> i) & 1) << gather.lane(i));
            }
        } else if (definition instanceof Call call) {
            needResult(call.callee(), index, mask);
            reach(scope, call);
        } else if (definition instanceof If branch) {
            need(scope, branch.condition(), 1);
            branch.blocks().forEach(arm -> need(scope, arm.yields().get(index), mask));
        } else if (definition instanceof Loop loop) {
            for (Exit exit : loop.exits()) {
                need(scope, exit.condition(), 1);
                need(scope, exit.values().get(index), mask);
            }
        } else if (local.block().isLoopBody()) {
            need(scope, Objects.requireNonNull(scope.loops.get(local.block())).operand(index), mask);
            need(scope, local.block().yields().get(index), mask);
        } else {
            scope.callers.forEach(site -> need(site.scope(), site.call().operand(index), mask));
        }
    }

    private void reach(Scope scope, Call call) {
        if (reached.add(call)) {
            Scope callee = scope(call.callee());
            callee.callers.add(new ScopedCall(scope, call));
            for (Local parameter : call.callee().parameters()) {
                // The scheduler reads a sample's whole coordinate.
                need(scope, call.operand(parameter.index()), call.isSample() ? -1 : callee.masks[parameter.id()]);
            }
        }
    }
}
