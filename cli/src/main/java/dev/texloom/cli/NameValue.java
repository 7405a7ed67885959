package dev.texloom.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An option's argument of the form {@code NAME=VALUE}. */
record NameValue(String name, String value) {
    static NameValue parse(String option, String argument, String example) {
        int equals = argument.indexOf('=');
        if (equals < 1 || equals == argument.length() - 1) {
            throw new UsageException(
                    "`" + option + " " + argument + "` needs a name and a value",
                    "write it like `" + option + " " + example + "`");
        }
        return new NameValue(argument.substring(0, equals).strip(), argument.substring(equals + 1));
    }

    /** The values of a repeated option by name. Of a name that is given twice the last counts, with a warning. */
    static Map<String, String> parseAll(Terminal terminal, String option, List<String> arguments, String example) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String argument : arguments) {
            NameValue assignment = parse(option, argument, example);
            String earlier = values.put(assignment.name, assignment.value);
            if (earlier != null) {
                terminal.warning("`" + option + " " + assignment.name + "` is given twice: `" + assignment.value
                        + "` replaces `" + earlier + "`");
            }
        }
        return values;
    }
}
