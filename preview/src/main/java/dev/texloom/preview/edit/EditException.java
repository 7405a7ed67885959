package dev.texloom.preview.edit;

/** Values that do not fit the graph. The message is for the user. */
public final class EditException extends Exception {
    private static final long serialVersionUID = 1;

    public EditException(String message) {
        super(message);
    }
}
