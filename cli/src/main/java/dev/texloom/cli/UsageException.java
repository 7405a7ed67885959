package dev.texloom.cli;

/** The command line is wrong. The message is for users. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }

    UsageException(String message, String help) {
        super(message + "\n  help: " + help);
    }
}
