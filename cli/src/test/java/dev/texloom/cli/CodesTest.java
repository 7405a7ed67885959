package dev.texloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.api.Lint;
import dev.texloom.grammar.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples on every code's page, and holds {@code docs/lint-codes.md} to the pages. */
class CodesTest {
    private static final Path ROOT = Path.of(System.getProperty("texloom.root"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$");
    private static final Pattern REPEAT = Pattern.compile("\\{\\{(\\d+) \\* (.*?)}}");
    private static final Pattern COMMAND = Pattern.compile("(?m)^(Options|Command): `?(.*?)`?$");

    /** No input is at fault for these, so they have no examples. */
    private static final Set<String> OF_THE_MACHINE =
            Set.of("no-device", "device-limit", "shader-refused", "internal-error", "out-of-memory");

    @TempDir
    Path folder;

    private static Stream<Path> sources(String ending) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path main : modules.map(module -> module.resolve("src/main"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(main)) {
                    files.filter(file -> file.toString().endsWith(ending)).forEach(found::add);
                }
            }
        }
        return found.stream();
    }

    private static List<String> codes() throws IOException {
        return sources(".md")
                .filter(page -> page.getParent().endsWith("texloom/codes"))
                .map(page -> page.getFileName().toString().replace(".md", ""))
                .sorted()
                .toList();
    }

    static Stream<String> codesWithExamples() throws IOException {
        return codes().stream().filter(code -> !OF_THE_MACHINE.contains(code));
    }

    @Test
    void everyCodeHasOnePageAndEveryPageACode() throws IOException, ClassNotFoundException {
        List<String> declared = new ArrayList<>(List.of("internal-error", "out-of-memory"));
        for (Path source : sources(".java").toList()) {
            if (Files.readString(source).contains(" implements Code")) {
                String name = source.toString()
                        .replace('\\', '/')
                        .replaceAll(".*/java/|\\.java$", "")
                        .replace('/', '.');
                for (Class<?> type : Class.forName(name).getNestMembers()) {
                    if (type.isEnum() && Code.class.isAssignableFrom(type)) {
                        Arrays.stream(type.getEnumConstants()).forEach(code -> declared.add(((Code) code).id()));
                    }
                }
            }
        }
        assertThat(codes()).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(declared);
    }

    @ParameterizedTest
    @MethodSource("codesWithExamples")
    void theBadExampleGivesTheCodeAndTheGoodOneDoesNot(String code) throws IOException {
        String[] parts = Run.of("lint", "--explain", code).out().split("(?m)^## (Bad|Good)$", -1);
        assertThat(parts).hasSize(3);
        assertThat(run(parts[1], folder.resolve("bad")).err()).contains("[" + code + "]");
        Run good = run(parts[2], folder.resolve("good"));
        assertThat(good.err()).doesNotContain("[" + code + "]");
        assertThat(good.status()).as(good.err()).isZero();
    }

    private static Run run(String example, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(example); block.find(); ) {
            Path file = folder.resolve(block.group(2).isEmpty() ? "example." + block.group(1) : block.group(2));
            Files.createDirectories(file.getParent());
            String text = REPEAT.matcher(block.group(3))
                    .replaceAll(repeat ->
                            Matcher.quoteReplacement(repeat.group(2).repeat(Integer.parseInt(repeat.group(1)))));
            files.add(Files.writeString(file, text));
        }
        Matcher line = COMMAND.matcher(example);
        boolean given = line.find();
        List<Object> words =
                new ArrayList<>(given && line.group(1).equals("Command") ? List.of() : List.of("lint", files.get(0)));
        for (String word : given ? line.group(2).split(" ", -1) : new String[0]) {
            words.add(word.matches("[\\w/]+(\\.[a-z]+|/)[\\w/]*") ? folder.resolve(word) : word);
        }
        words.remove("texloom");
        return Run.of(words.toArray());
    }

    @Test
    void thePageOfCodesIsGeneratedFromTheirPages() throws IOException {
        StringBuilder index = new StringBuilder("""
                # Codes

                Every error and warning, as `texloom lint --explain CODE` prints it. [Lint](lint.md) says how to run the rules
                and silence one. In an example, `{{300 * x}}` stands for `x` 300 times over.

                This page is generated from each code's own file under `META-INF/texloom/codes/`, by `CodesTest` with
                `-Dsnapshots=update`. That test also runs every example.

                | code | means |
                | --- | --- |
                """);
        StringBuilder pages = new StringBuilder();
        for (String code : codes()) {
            String page = Lint.explain(code).orElseThrow();
            String summary =
                    page.split("\n\n", -1)[0].strip().replace('\n', ' ').replace("|", "\\|");
            index.append("| [")
                    .append(code)
                    .append("](#")
                    .append(code)
                    .append(") | ")
                    .append(summary)
                    .append(" |\n");
            pages.append("\n## ").append(code).append("\n\n");
            pages.append(page.replaceAll("(?m)^## (Bad|Good)$", "$1:")
                    .replaceAll("(?m)^```(\\w+) (\\S+)$", "`$2`:\n\n```$1"));
        }
        Path document = ROOT.resolve("docs/lint-codes.md");
        String generated = index.append(pages).toString();
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(document, generated);
        }
        assertThat(Files.readString(document))
                .as("run CodesTest with -Dsnapshots=update")
                .isEqualTo(generated);
    }
}
