package dev.texloom.api;

/** How a request ended, from best to worst. */
public enum Status {
    /** There is a result, perhaps with warnings. */
    OK,
    /** A file has errors or cannot be read. */
    BAD_INPUT,
    /** The options name a target, a parameter, an output or an instance that is not there, or give a wrong value. */
    BAD_OPTIONS,
    /** The fault lies with Texloom or with the machine. */
    FAILURE;

    /** The status with which the command line ends: 0 to 3, in the order above. */
    public int exitCode() {
        return switch (this) {
            case OK -> 0;
            case BAD_INPUT -> 1;
            case BAD_OPTIONS -> 2;
            case FAILURE -> 3;
        };
    }
}
