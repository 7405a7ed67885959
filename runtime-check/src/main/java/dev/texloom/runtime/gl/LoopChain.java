package dev.texloom.runtime.gl;

import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Instruction;
import dev.texloom.optimizer.ir.Loop;
import dev.texloom.optimizer.ir.Program;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps llvmpipe from hanging on loops that follow one another. Each hands the driver's count of iterations on to the
 * next, and LLVM's time to reason about that chain more than doubles with every link. Within a loop it does not try.
 */
final class LoopChain {
    /** Up to here the driver takes under a second. */
    private static final int LONGEST = 11;

    private LoopChain() {}

    static boolean isLong(Program program) {
        Map<Function, Double> lengths = new HashMap<>();
        for (Function function : program.functions()) {
            lengths.put(function, length(function.body(), lengths));
        }
        return lengths.getOrDefault(program.entry(), 0.0) > LONGEST;
    }

    /** One of our own shaders, with all of its work in a loop of one lap. */
    static String enclose(String glsl) {
        String prefix = new ShaderText(glsl).unusedPrefix();
        return glsl.replace("void main()", "void " + prefix + "main()")
                + ShaderText.resource("one-lap.glsl").replace("texloom_", prefix);
    }

    /** The loops that lie in no other, once every call is inlined. */
    private static double length(Block block, Map<Function, Double> callees) {
        double length = 0;
        for (Instruction instruction : block.instructions()) {
            if (instruction instanceof Loop) {
                length++;
            } else if (instruction instanceof Call call) {
                length += callees.getOrDefault(call.callee(), 0.0);
            } else {
                length += instruction.blocks().stream()
                        .mapToDouble(arm -> length(arm, callees))
                        .sum();
            }
        }
        return length;
    }
}
