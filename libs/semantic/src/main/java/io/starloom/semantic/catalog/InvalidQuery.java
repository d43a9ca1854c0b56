package io.starloom.semantic.catalog;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;

/** The error for a question that cannot be answered as it was asked. */
public final class InvalidQuery {
    private InvalidQuery() {}

    public static StarloomException of(String reason) {
        return new StarloomException(ErrorCode.INVALID_QUERY, reason);
    }
}
