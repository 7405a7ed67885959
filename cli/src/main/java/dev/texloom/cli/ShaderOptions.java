package dev.texloom.cli;

import dev.texloom.api.Level;
import dev.texloom.api.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options of every command that compiles. */
final class ShaderOptions {
    @Option(
            names = "-O",
            paramLabel = "LEVEL",
            description = "-O0: no optimization. -O1: keep each float operation and its order. -O2 (default): the"
                    + " last bits may change.")
    String level = "2";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Fix a parameter, so that it folds. May be repeated.")
    List<String> values = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "OUTPUT",
            description = "Keep only this output. May be repeated, or be a list with commas.")
    List<String> outputs = new ArrayList<>();

    Options options(Terminal terminal) {
        Options options = Options.defaults().withLevel(level());
        for (Map.Entry<String, String> given :
                NameValue.parseAll(terminal, "--set", values, "wear=0.5").entrySet()) {
            options = options.withValue(given.getKey(), given.getValue());
        }
        List<String> kept = new ArrayList<>();
        for (String list : outputs) {
            kept.addAll(List.of(list.split(",", -1)));
        }
        return options.withOutputs(kept);
    }

    private Level level() {
        return switch (level) {
            case "0" -> Level.O0;
            case "1" -> Level.O1;
            case "2" -> Level.O2;
            default -> throw new UsageException("there is no level `-O" + level + "`", "choose -O0, -O1 or -O2");
        };
    }
}
