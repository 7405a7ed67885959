package dev.texloom.runtime.device;

import org.jspecify.annotations.Nullable;

/** Why there is no picture. The message is for users. */
public final class DrawException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        /** The machine has no such device. */
        NO_DEVICE,
        /** The driver or the validator does not take the shader; the message is its log. */
        SHADER_REFUSED,
        /** The shader or the picture needs more than the device has. */
        DEVICE_LIMIT,
        /** The driver ended a loop before its time, so its picture is wrong. */
        LOOP_CUT_SHORT
    }

    private final Reason reason;

    public DrawException(Reason reason, String message) {
        this(reason, message, null);
    }

    public DrawException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
