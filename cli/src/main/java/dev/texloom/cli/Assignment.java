package dev.texloom.cli;

/** An option's argument of the form {@code NAME=VALUE}. */
record Assignment(String name, String value) {
    static Assignment parse(String option, String argument, String example) {
        int equals = argument.indexOf('=');
        if (equals < 1 || equals == argument.length() - 1) {
            throw new UsageException(
                    "`" + option + " " + argument + "` needs a name and a value",
                    "write it like `" + option + " " + example + "`");
        }
        return new Assignment(argument.substring(0, equals).strip(), argument.substring(equals + 1));
    }
}
