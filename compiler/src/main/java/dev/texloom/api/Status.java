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
    FAILURE
}
