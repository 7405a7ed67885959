package dev.texloom.importers.materialmaker;

import dev.texloom.grammar.source.Span;
import dev.texloom.importers.text.GlslScan;
import dev.texloom.importers.text.ImportException;
import dev.texloom.importers.text.Translation;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Material Maker's substitution of {@code $name} and {@code $(name)}. It runs from the right, and rereads its results. */
final class Template {
    /** A variable's name is in the first group or the second. */
    static final Pattern VARIABLE = Pattern.compile("\\$(?:\\(([^()$]*+)\\)|([\\w?]*+))");

    private static final Pattern SUFFIX = Pattern.compile("\\s*+\\.\\s*+(variation|texture|size|iteration)\\b");

    private static final int MOST_STEPS = 20_000;

    /** What a replacement costs of the import's budget, beside its text. Moving the tail costs this much less. */
    private static final int STEP_COST = 128;

    /** What the variables of a node stand for. */
    interface Substitutions {
        boolean isInput(String name);

        String value(String name);

        /** For {@code $name.suffix(arguments)}, where the suffix may be empty and the arguments absent. */
        String input(String name, String suffix, List<String> arguments);
    }

    private Template() {}

    static String name(MatchResult variable) {
        return variable.group(variable.group(1) != null ? 1 : 2);
    }

    static String expand(String template, Substitutions variables, Translation translation, Span place) {
        translation.spend(template.length(), place);
        StringBuilder head = new StringBuilder(template);
        StringBuilder tail = new StringBuilder();
        int steps = 0;
        for (int dollar = head.lastIndexOf("$"); dollar >= 0; dollar = head.lastIndexOf("$")) {
            if (++steps > MOST_STEPS) {
                throw ImportException.pastLimit(place, MOST_STEPS, "substitutions in one template")
                        .withHelp("a parameter's formula or an option may name itself");
            }
            MatchResult variable = VARIABLE.matcher(head.substring(dollar))
                    .results()
                    .findFirst()
                    .orElseThrow();
            tail.insert(0, head, dollar + variable.end(), head.length());
            head.setLength(dollar);
            String name = name(variable);
            String replacement = variables.isInput(name) ? input(name, tail, variables) : variables.value(name);
            translation.spend(STEP_COST + replacement.length() + tail.length() / STEP_COST, place);
            head.append(replacement);
        }
        return head.append(tail).toString();
    }

    /** Takes the suffix and the arguments off the text that follows an input. */
    private static String input(String name, StringBuilder tail, Substitutions variables) {
        Matcher suffix = SUFFIX.matcher(tail);
        boolean suffixed = suffix.lookingAt();
        String word = suffixed ? suffix.group(1) : "";
        int end = suffixed ? suffix.end() : 0;
        int open = GlslScan.skipSpaces(tail, end);
        int close = open < tail.length() && tail.charAt(open) == '(' ? GlslScan.closing(tail, open) : -1;
        List<String> arguments = close < 0 ? List.of() : GlslScan.split(tail.substring(open + 1, close));
        tail.delete(0, close < 0 ? end : close + 1);
        return variables.input(name, word, arguments);
    }

    /** Turns {@code $rnd(a, b)} and {@code $rndi(a, b)} into calls, in the formula of a node's {@code index}th float. */
    static String withRandomCalls(String formula, int index, Translation translation, Span place) {
        String text = formula;
        for (String function : List.of("rnd", "rndi")) {
            String opening = "$" + function + "(";
            for (int start = text.indexOf(opening); start >= 0; start = text.indexOf(opening)) {
                int close = GlslScan.closing(text, start + opening.length() - 1);
                if (close < 0) {
                    break;
                }
                double offset = function.equals("rnd")
                        ? (1 + StrictMath.sin(start + 17.0 * index)) / 2
                        : StrictMath.sin(start) + 17.0 * index;
                String bounds = text.substring(start + opening.length(), close);
                String call = String.format(Locale.ROOT, "param_%s(%s, $seed + %.6f)", function, bounds, offset);
                text = text.replace(text.substring(start, close + 1), call);
                translation.spend(text.length(), place);
            }
        }
        return text;
    }
}
