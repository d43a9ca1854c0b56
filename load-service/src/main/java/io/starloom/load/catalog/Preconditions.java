package io.starloom.load.catalog;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Precondition;
import java.util.List;
import java.util.Optional;

/** Holds a change to what its caller expected to replace. It is checked under the lock that the change takes. */
final class Preconditions {
    private static final String ANY = "*";

    private Preconditions() {}

    /**
     * Fails with {@code PRECONDITION_FAILED} unless the precondition holds.
     *
     * @param version that of the thing as it is saved, if it is
     * @param subject the thing, as the start of a sentence
     */
    static void check(Precondition precondition, Optional<String> version, String subject) {
        if (precondition.getIfMatchCount() > 0 && !isAmong(version, precondition.getIfMatchList())) {
            throw refusal(subject
                    + (version.isPresent()
                            ? " has changed since you read it. Read it again, and make your change to what it is now."
                            : " does not exist. It may have been removed since you read it."));
        }
        if (isAmong(version, precondition.getIfNoneMatchList())) {
            throw refusal(subject + " exists already, and stays as it is. Choose another name.");
        }
    }

    private static boolean isAmong(Optional<String> version, List<String> versions) {
        return version.isPresent() && (versions.contains(ANY) || versions.contains(version.get()));
    }

    private static StarloomException refusal(String message) {
        return new StarloomException(ErrorCode.PRECONDITION_FAILED, message);
    }
}
