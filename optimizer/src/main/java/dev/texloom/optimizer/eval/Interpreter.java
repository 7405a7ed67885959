package dev.texloom.optimizer.eval;

import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Global;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a function on constants: a block of one pixel, which has no neighbours and no pictures to read. */
public final class Interpreter {
    private final Map<Global, int[][]> globals = new HashMap<>();

    /** A global that the map lacks has its default, or else zero. */
    public Interpreter(Map<Global, Constant> globals) {
        globals.forEach((global, value) -> this.globals.put(global, Columns.uniform(value.bits())));
    }

    /**
     * The function's results.
     *
     * @throws StepLimitException if it does not end in time
     */
    public List<Constant> call(Function function, List<Constant> arguments) {
        int[][][] values = arguments.stream()
                .map(argument -> Columns.uniform(argument.bits()))
                .toArray(int[][][]::new);
        List<Constant> results = new ArrayList<>();
        for (int[][] result : new Machine(1, 1, globals, Map.of()).run(function, values)) {
            int[] bits = Arrays.stream(result).mapToInt(column -> column[0]).toArray();
            results.add(Constant.ofBits(function.resultTypes().get(results.size()), bits));
        }
        return results;
    }
}
