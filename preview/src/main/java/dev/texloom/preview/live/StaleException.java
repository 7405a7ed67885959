package dev.texloom.preview.live;

/** The page asked about a text that is no longer the file's. The message is for the user. */
public final class StaleException extends Exception {
    private static final long serialVersionUID = 1;

    StaleException(String message) {
        super(message);
    }
}
