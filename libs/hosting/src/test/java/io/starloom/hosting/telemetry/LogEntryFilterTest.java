package io.starloom.hosting.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.logging.Level;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

class LogEntryFilterTest {
    /** The tests' own settings have it as a database's password. */
    private static final String PASSWORD = "hunter-two";

    @Test
    void theLogHasNoPasswordInAMessageNorInTheCauseOfAFailure() {
        ExtLogRecord entry = new ExtLogRecord(Level.SEVERE, "Using {0}", "test");
        entry.setParameters(new Object[] {PASSWORD});
        entry.setThrown(new IllegalStateException("no pool", new IOException("denied with " + PASSWORD)));

        assertThat(new LogEntryFilter().isLoggable(entry)).isTrue();

        assertThat(new PatternFormatter("%s%e").format(entry))
                .contains("Using ***", "no pool", "denied with ***", "at io.starloom")
                .doesNotContain(PASSWORD);
    }
}
