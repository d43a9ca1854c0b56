package io.starloom.rpc.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    /** The tests' own settings have it as a database's password. */
    private static final String PASSWORD = "hunter-two";

    @Test
    void theCauseOfAnOutageIsLoggedAndARefusalIsNot() {
        Throwable cause = new SQLException("Lock wait timeout");
        List<Throwable> logged = new ArrayList<>();
        Logger log = Logger.getLogger(Errors.class.getName());
        log.setFilter(entry -> !logged.add(entry.getThrown()));
        try {
            Errors.toStatus(new StarloomException(ErrorCode.UNAVAILABLE, "Cannot use the catalog.", cause));
            Errors.toStatus(new StarloomException(ErrorCode.BUSY, "Too many calls."));
            Errors.toStatus(new StarloomException(ErrorCode.INVALID_MODEL, "No such word.", new RuntimeException()));
        } finally {
            log.setFilter(null);
        }

        assertThat(logged).filteredOn(Objects::nonNull).map(Throwable::getCause).containsExactly(cause);
    }

    @Test
    void aLibrarysFailureDoesNotCarryAPasswordIntoAnAnswer() {
        assertThat(Errors.from(new IOException("denied with " + PASSWORD))).hasMessageEndingWith("denied with ***");
    }

    @Test
    void anAnswerThatRepeatsItsCallerDoesNotTellThatTheyGuessedRight() {
        assertThat(Errors.from(new StarloomException(ErrorCode.INVALID_QUERY, "No field " + PASSWORD)))
                .hasMessage("No field " + PASSWORD);
    }
}
