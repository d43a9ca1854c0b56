package io.starloom.model.error;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The one exception that Starloom throws. Its message says what is wrong, where, and what to do. */
public final class StarloomException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;

    public StarloomException(ErrorCode code, String message) {
        this(code, message, null);
    }

    public StarloomException(ErrorCode code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** Gives any failure a code: its own, {@code DISK_FULL}, or else {@code INTERNAL}. */
    public static StarloomException of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StarloomException known) {
                return known;
            }
            // Neither Java nor DuckDB passes on the errno, only the C library's words for it.
            String message = String.valueOf(cause.getMessage());
            if (message.contains("No space left on device") || message.contains("Disk quota exceeded")) {
                return new StarloomException(
                        ErrorCode.DISK_FULL, "The disk is full. Free some space and try again.", failure);
            }
        }
        return new StarloomException(ErrorCode.INTERNAL, "Starloom failed unexpectedly: " + failure, failure);
    }

    public ErrorCode code() {
        return code;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
