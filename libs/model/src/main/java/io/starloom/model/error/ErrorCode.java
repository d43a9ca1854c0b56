package io.starloom.model.error;

/** The stable code of every error that Starloom reports. A code's name never changes. */
public enum ErrorCode {
    INVALID_REQUEST(Kind.INVALID),
    INVALID_MODEL(Kind.INVALID),
    INVALID_QUERY(Kind.INVALID),
    FOREIGN_REQUEST(Kind.INVALID),
    UNAUTHENTICATED(Kind.INVALID),
    FORBIDDEN(Kind.INVALID),

    MISSING_FILE(Kind.INVALID),
    MISSING_COLUMN(Kind.INVALID),
    UNREADABLE_INPUT(Kind.INVALID),
    AMBIGUOUS_INPUT(Kind.INVALID),
    FILE_CHANGED(Kind.INVALID),
    EMPTY_SOURCE(Kind.INVALID),

    TOO_MANY_REJECTS(Kind.INVALID),
    MISSING_MEMBER(Kind.INVALID),
    AMBIGUOUS_TIME(Kind.INVALID),
    VALUE_OUT_OF_RANGE(Kind.INVALID),
    UNKNOWN_DATABASE(Kind.INVALID),
    DATABASE_REFUSED(Kind.INVALID),
    TABLE_TAKEN(Kind.INVALID),

    NOT_FOUND(Kind.NOT_FOUND),
    MODEL_NOT_FOUND(Kind.NOT_FOUND),
    RELEASE_NOT_FOUND(Kind.NOT_FOUND),

    NO_RELEASE(Kind.CONFLICT),
    CANCELLED(Kind.CONFLICT),
    PRECONDITION_FAILED(Kind.CONFLICT),

    LIMIT_EXCEEDED(Kind.LIMIT),
    TIMED_OUT(Kind.LIMIT),

    BUSY(Kind.UNAVAILABLE),
    UNAVAILABLE(Kind.UNAVAILABLE),
    DATABASE_UNAVAILABLE(Kind.UNAVAILABLE),
    DISK_FULL(Kind.UNAVAILABLE),
    INTERRUPTED(Kind.UNAVAILABLE),

    DAMAGED_STORE(Kind.INTERNAL),
    INTERNAL(Kind.INTERNAL);

    /** Whose fault an error is, which decides its gRPC and HTTP status. */
    public enum Kind {
        INVALID,
        NOT_FOUND,
        CONFLICT,
        LIMIT,
        UNAVAILABLE,
        INTERNAL
    }

    private final Kind kind;

    ErrorCode(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
