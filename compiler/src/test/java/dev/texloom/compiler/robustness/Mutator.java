package dev.texloom.compiler.robustness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Damages text the ways that hands, editors and disks do. Most edits keep to whole tokens, so that many get far. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("\\s+|//.*|\\d+\\.?\\d*|\\w+|[-+*/<>=!&|^]+|.");
    private static final List<List<String>> KINS = Stream.of(
                    "0 1 2 3 -1 31 32 64 1u 0xFFFFFFFF 2147483647 -2147483648 65537",
                    "0.0 1.0 0.5 -0.0 1e38 1e-45 1e99 16777217.0 (0.0/0.0)",
                    "float int uint bool vec2 vec3 vec4 ivec2 uvec3 bvec2 mat2 mat3x2 float[2] void sampler2D double",
                    "+ - * / % << >> & | ^ < <= > == != && || ^^ ,",
                    "= += -= *= /= %= <<= &=",
                    "const in out inout uniform varying flat highp let param output input",
                    "break continue return discard",
                    "abs floor fract sin sqrt normalize length dFdx fwidth transpose any",
                    "min max mod pow step dot atan texture texelFetch textureSize modf",
                    "mix clamp smoothstep fma textureLod textureOffset")
            .map(words -> List.of(words.split(" ", -1)))
            .toList();
    private static final List<String> STRAYS = List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ";",
            ":",
            "?",
            ".",
            "\"",
            "#",
            "##",
            "\\\n",
            "/*",
            "*/",
            "///",
            "\n/// @range 0 1\n",
            "\n/// @options a b\n",
            "\n/// @type color\n",
            "\n#if ",
            "\n#else\n",
            "\n#endif\n",
            "\n#define ",
            "\n#include ",
            "\n#line ",
            "\n#pragma once\n",
            "// lint: allow ",
            " struct ",
            " else ",
            " case 1: ",
            " if (uv.x > 0.5) ",
            " while (true) ",
            " for (int k = 0; k < 3; k++) ",
            " do ",
            " layout(location = 1) ",
            " __LINE__ ",
            " gl_FragCoord.x ",
            ".length()",
            "[1]",
            ".yx",
            "++",
            "\0",
            "\r",
            "\u00a0",
            "\ud83d",
            "é");

    private final SplittableRandom random;
    private final List<String> corpus;

    Mutator(SplittableRandom random, List<String> corpus) {
        this.random = random;
        this.corpus = corpus;
    }

    String mutate(String text) {
        String changed = text;
        do {
            changed = random.nextInt(4) == 0 ? editLines(changed) : editTokens(changed);
        } while (random.nextInt(3) == 0);
        return changed;
    }

    private String editLines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, pick(lines));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            default -> lines.add(at, pick(List.of(pick(corpus).split("\n", -1))));
        }
        return String.join("\n", lines);
    }

    private String editTokens(String text) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text + " ").results().map(match -> match.group()).toList());
        int at = random.nextInt(tokens.size());
        switch (random.nextInt(12)) {
            case 0 -> tokens.remove(at);
            case 1, 2 -> tokens.add(at, pick(STRAYS));
            case 3 -> tokens.set(at, tokens.get(at).repeat(1 << random.nextInt(10)));
            case 4 ->
                tokens.subList(at, Math.min(tokens.size(), at + (1 << random.nextInt(10))))
                        .clear();
            case 5 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
            case 6, 7 -> replaceName(tokens);
            default -> replaceByKin(tokens);
        }
        return String.join("", tokens);
    }

    private void replaceName(List<String> tokens) {
        List<Integer> names = places(
                tokens,
                token -> Character.isLetter(token.charAt(0)) && kinOf(token).isEmpty());
        if (!names.isEmpty()) {
            tokens.set(pick(names), tokens.get(pick(names)));
        }
    }

    private void replaceByKin(List<String> tokens) {
        List<Integer> places = places(tokens, token -> !kinOf(token).isEmpty());
        if (!places.isEmpty()) {
            int at = pick(places);
            tokens.set(at, pick(kinOf(tokens.get(at))));
        }
    }

    private static List<String> kinOf(String token) {
        if (Character.isDigit(token.charAt(0))) {
            return KINS.get(token.contains(".") ? 1 : 0);
        }
        return KINS.stream().filter(kin -> kin.contains(token)).findFirst().orElse(List.of());
    }

    private static List<Integer> places(List<String> tokens, Predicate<String> test) {
        return IntStream.range(0, tokens.size())
                .filter(i -> test.test(tokens.get(i)))
                .boxed()
                .toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
