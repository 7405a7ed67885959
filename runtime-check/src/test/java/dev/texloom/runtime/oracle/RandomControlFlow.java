package dev.texloom.runtime.oracle;

import java.util.Random;

/**
 * Writes a node whose functions branch, loop, switch and leave at random. Each statement stirs integers that end up in
 * the picture, so that a statement that runs once too often, too seldom or out of turn changes it.
 */
final class RandomControlFlow {
    /** What a jump may leave. Mesa miscompiles a {@code continue} out of two switches at once, so there is none. */
    private enum Within {
        FUNCTION,
        LOOP,
        SWITCH_IN_LOOP,
        SWITCH
    }

    private static final String[] VARIABLES = {"a", "b", "c", "v.x", "v.y", "kept[a & 1u]", "trace"};
    private static final int FUNCTIONS = 2;

    /** The driver inlines and unrolls everything, and takes seconds over a node with many more. */
    private static final int REGIONS_PER_FUNCTION = 5;

    private final Random random;
    private int function;
    private int counters;
    private int regions;
    private boolean called;

    private RandomControlFlow(long seed) {
        this.random = new Random(seed);
    }

    static String node(long seed) {
        return new RandomControlFlow(seed).node();
    }

    private String node() {
        StringBuilder text =
                new StringBuilder("#version 430\nout vec4 color;\nuint trace = 1u, kept[2] = uint[](2u, 3u);\n");
        for (function = 0; function < FUNCTIONS; function++) {
            regions = 0;
            text.append("uint f" + function + "(uint a, inout uint b) {\nuint c = a + 7u;\nuvec2 v = uvec2(b, 5u);\n")
                    .append(statements(3, Within.FUNCTION))
                    .append(random.nextBoolean() ? "return 9u;\n}\n" : "return a + c * 3u + v.x * v.y;\n}\n");
        }
        return text + """
                void main() {
                    uint b = uint(gl_FragCoord.y) * 2654435761u >> 7, sum = f1(uint(gl_FragCoord.x) * 40503u >> 3, b);
                    sum += f0(sum, b);
                    color = vec4(uvec4(sum, b, trace, kept[0] + 3u * kept[1]) * 2246822519u >> 26) / 63.0;
                }
                """;
    }

    private String statements(int depth, Within within) {
        StringBuilder text = new StringBuilder();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            text.append(statement(depth, within));
        }
        return text.toString();
    }

    private String block(int depth, Within within) {
        String last = random.nextInt(4) == 0 ? jump(within) : "";
        return "{\n" + statements(depth - 1, within) + last + "}\n";
    }

    private String statement(int depth, Within within) {
        int kind = random.nextInt(depth == 0 || regions == REGIONS_PER_FUNCTION ? 4 : 9);
        regions += kind >= 4 ? 1 : 0;
        return switch (kind) {
            case 0 -> variable() + " = " + variable() + " * 5u + " + random.nextInt(99) + "u;\n";
            case 1 -> "trace = trace * 31u + " + variable() + ";\n";
            case 2 -> call();
            case 3 -> "if (" + condition() + ") " + jump(within);
            case 4 -> "if (" + condition() + ") " + block(depth, within);
            case 5 -> "if (" + condition() + ") " + block(depth, within) + "else " + block(depth, within);
            case 6 -> choice(depth, within);
            default -> loop(depth);
        };
    }

    private String call() {
        if (function == 0 || called) {
            return "c = b++;\n";
        }
        called = true;
        return "c = f0(c, " + pick("b", "v.y") + ");\n";
    }

    private String loop(int depth) {
        String i = "i" + counters++;
        String body = block(depth, Within.LOOP);
        return switch (random.nextInt(4)) {
            case 0 -> "for (int " + i + " = 0; " + i + " < 2; " + i + "++, c += 3u) " + body;
            case 1 -> "{ uint " + i + " = a & 1u; while (" + i + "++ < 2u) " + body + "b += " + i + "; }\n";
            case 2 -> "{ int " + i + " = 0; do " + body + "while (++" + i + " < 2 && " + condition() + "); }\n";
            default -> "for (int " + i + " = 0; ; " + i + "++) { if (" + i + " > 1) { c++; break; }\n" + body + "}\n";
        };
    }

    private String choice(int depth, Within within) {
        StringBuilder text = new StringBuilder("switch (" + variable() + " % 5u) {\n");
        int fallback = random.nextInt(5);
        for (int label = 0; label < 3; label++) {
            text.append(label == fallback ? "default: " : "case " + label + "u: ")
                    .append(statement(depth - 1, within == Within.LOOP ? Within.SWITCH_IN_LOOP : Within.SWITCH))
                    .append(random.nextBoolean() ? "break;\n" : "");
        }
        return text + "}\n";
    }

    private String jump(Within within) {
        int kind = random.nextInt(5);
        if (kind < 2 && within != Within.FUNCTION) {
            return "break;\n";
        }
        return kind < 4 && (within == Within.LOOP || within == Within.SWITCH_IN_LOOP)
                ? "continue;\n"
                : "return " + pick("9u", variable()) + ";\n";
    }

    private String condition() {
        String test = variable() + " % 3u == " + random.nextInt(3) + "u";
        return switch (random.nextInt(6)) {
            case 0 -> "(" + test + " || (b++ & 3u) == 0u)";
            case 1 -> "!(" + test + ") && (c += 5u) % 4u == 0u";
            default -> test;
        };
    }

    private String variable() {
        return pick(VARIABLES);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
