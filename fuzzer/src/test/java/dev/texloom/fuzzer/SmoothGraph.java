package dev.texloom.fuzzer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a graph whose image {@code height} is smooth in most places and moderate everywhere, so that differences can
 * judge its gradient. The coordinate flows through every construct that a node has. In the main fuzzer's graphs it is
 * mostly rounded at once.
 */
final class SmoothGraph {
    private static final Pattern HOLE = Pattern.compile("<(\\w+)>");

    /** The first production of each sort opens no hole of its own sort, and ends the recursion. */
    private static final Map<String, List<String>> PRODUCTIONS = Map.of(
            "leaf",
                    List.of(
                            "a",
                            "b",
                            "v.x",
                            "v.y",
                            "w.z",
                            "p.x",
                            "p.y",
                            "0.7",
                            "row[<index>]",
                            "item.f",
                            "m[1][0]",
                            "kept"),
            "index", List.of("0", "2", "n % 3", "int(abs(a)) % 3"),
            "float",
                    List.of(
                            "<leaf>",
                            "sin(2.0 * <float>)",
                            "(<float> + <float>) * 0.5",
                            "tanh(<float> * <float>)",
                            "(<float> / (1.5 + abs(<float>)))",
                            "min(<float>, <float>)",
                            "mix(<float>, <float>, 0.5 * sin(<float>))",
                            "smoothstep(-2.0, 2.5 + sin(<float>), <float>)",
                            "(<test> ? <float> : <float>)",
                            "0.5 * length(<vec2>)",
                            "0.3 * dot(<vec2>, <vec2>)",
                            "fract(<float>)",
                            "floor(<float>) * 0.2",
                            "clamp(<float>, -0.4, 0.6)",
                            "(<vec2>)[n % 2]",
                            "0.2 * determinant(mat2(<vec2>, <vec2>))",
                            "pow(1.2 + sin(<float>), sin(<float>))",
                            "normalize(vec3(<vec2>, 1.0)).y",
                            "<sample>"),
            "vec2",
                    List.of(
                            "v",
                            "p",
                            "w.zx",
                            "item.v",
                            "vec2(<float>, <float>)",
                            "vec2(<float>, 0.3)",
                            "(<vec2>).yx",
                            "0.5 * (m * <vec2>)",
                            "cos(<vec2> + <float>)",
                            "(<vec2> * <float> * 0.5)",
                            "max(<vec2>, <float>)"),
            // Without the offset, rounding alone would decide `mix(a, a, t) < a`, and -O2 may round otherwise.
            "test", List.of("p.x < 0.43", "<float> < <float> - 0.013", "n % 2 == 0", "(<float> > 0.1 && p.y < 0.81)"),
            "sample",
                    List.of(
                            "texture(source, p).r",
                            "texture(source, p + 0.2 * <vec2>).g",
                            "texture(field, p.yx).r",
                            "texture(source, p + vec2(n, 1) / resolution).r",
                            "texture(field, 0.5 * <vec2>).b"),
            "statement",
                    List.of(
                            "a = <float>;",
                            "b = <float>;",
                            "v = <vec2>;",
                            "w.zx = <vec2>;",
                            "v[n % 2] = <float>;",
                            "row[<index>] = <float>;",
                            "item = Item(<float>, n, <vec2>);",
                            "item.v.y = <float>;",
                            "m = mat2(sin(<vec2>), sin(<vec2>));",
                            "m = 0.4 * m * transpose(m);",
                            "m[n % 2] = sin(<vec2>);",
                            "m = inverse(mat2(3.0) + mat2(sin(<vec2>), sin(<vec2>)));",
                            "kept = <float>;",
                            "n++;",
                            "{ float t = a; a = b; b = v.y; v.y = t; }",
                            "if (<test>) { <statement> <statement> }",
                            "if (<test>) { <statement> } else { <statement> }",
                            "<loop>",
                            "<loop>",
                            "<call>",
                            "<call>",
                            "switch (n % 3) { case 0: <statement> case 1: <statement> break; default: <statement> }"),
            "loop",
                    List.of(
                            "for (int i = 0; i < 3; i++) { a = 0.5 * (a + row[i]); n++; }",
                            "for (int i = 0; i < 3; i++) { <statement> if (<test>) break; <statement> }",
                            "for (int i = 0; i < trips; i++) { if (<test>) continue; <statement> <statement> }"),
            "call", List.of("a = helper(p, v, b, row, item);", "b = helper(<vec2>, v, a, row, item);"));

    private static final String NODE = """
            uniform sampler2D source, field;
            uniform float gain = 0.5;
            uniform int trips = 2;
            uniform vec2 resolution;
            in vec2 uv;
            out vec3 color;
            struct Item { float f; int n; vec2 v; };
            float kept = 0.2;
            float helper(vec2 p, inout vec2 v, out float b, float row[3], inout Item item) {
                float a = p.x * p.y; b = 0.4; vec3 w = vec3(v, 1.0); mat2 m = mat2(0.8); int n = item.n;
                %s
                if (%s) return b;
                return %s;
            }
            void main() {
                vec2 p = uv, v = vec2(0.3, p.y); float a = gain, b = texture(source, p).r; vec3 w = vec3(0.1); int n = 0;
                float row[3] = float[](0.1, p.x, 0.3); Item item = Item(0.2, 1, p); mat2 m = mat2(0.6, 0.3, -0.2, 0.9);
                %s
                color = vec3(a + b + v.x + row[1] + item.v.y + m[0][1] + kept, 2.0 * %s) * 0.3;
            }
            """;

    private final Random random;
    private boolean inHelper;

    private SmoothGraph(long number) {
        random = new Random(new Seed(number).child("smooth").bits());
    }

    /** The nodes' files, and under {@link Case#GRAPH} a graph without outputs. */
    static Map<String, String> files(long number) {
        SmoothGraph writer = new SmoothGraph(number);
        Map<String, String> files = new LinkedHashMap<>();
        StringBuilder graph = new StringBuilder("param int trips = 2;\nlet n0 = vec3(uv, uv.x * uv.y);\n");
        int count = 1 + writer.random.nextInt(3);
        for (int i = 1; i <= count; i++) {
            files.put("node" + i + ".glsl", writer.node());
            String field = "n" + writer.random.nextInt(i);
            String extra = writer.oneOf(List.of("", ", trips: trips", ", gain: " + field + ".g"));
            graph.append("use \"node%d.glsl\";\nlet n%d = node%d(source: n%d, field: %s%s);\n"
                    .formatted(i, i, i, i - 1, field, extra));
        }
        files.put(Case.GRAPH, graph + "let height = n" + count + ".r + 0.5 * n" + count + ".g;\n");
        return files;
    }

    private String node() {
        inHelper = true;
        String helper = expand("<statement>\n<statement>", 3);
        inHelper = false;
        return NODE.formatted(
                helper,
                expand("<test>", 2),
                expand("<float>", 2),
                expand("<statement>\n".repeat(5), 4),
                expand("(<vec2>)", 2));
    }

    private String expand(String text, int depth) {
        return HOLE.matcher(text).replaceAll(hole -> {
            List<String> choices = PRODUCTIONS.get(hole.group(1));
            boolean ends = depth <= 0 && !hole.group(1).equals("leaf");
            String chosen = ends ? choices.get(0) : oneOf(choices);
            return Matcher.quoteReplacement(inHelper && chosen.equals("<call>") ? "n++;" : expand(chosen, depth - 1));
        });
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
