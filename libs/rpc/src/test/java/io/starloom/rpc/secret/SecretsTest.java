package io.starloom.rpc.secret;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.observe.LogEntries;
import io.starloom.rpc.wire.Errors;
import java.io.IOException;
import java.util.Map;
import java.util.logging.Level;
import org.eclipse.microprofile.config.Config;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

class SecretsTest {
    /** The tests' own settings have it as a database's password. */
    private static final String PASSWORD = "hunter-two";

    @Test
    void passwordsAreHiddenWhereverTheSettingsHoldThem() {
        Secrets secrets = new Secrets(config(Map.of(
                "starloom.access.tokens.ci.secret", "token-of-ci\n",
                "STARLOOM_DATABASES_DWH_PASSWORD", "token",
                "starloom.load.catalog.url", "jdbc:mysql://db:3306/x?user=etl&password=in-query&useSSL=true",
                "starloom.databases.oltp.url", "jdbc:mysql://etl:in-front@db/x",
                "starloom.databases.oltp.username", "etl")));

        assertThat(secrets.hide("token-of-ci token in-query in-front etl db:3306 useSSL"))
                .isEqualTo("*** *** *** *** etl db:3306 useSSL");
    }

    @Test
    void aDollarInASecretIsItself() {
        Config config = config(
                Map.of("starloom.load.catalog.password", "a$$b${c\\$", "pool", "${starloom.load.catalog.password:}"));

        assertThat(config.getValue("pool", String.class)).isEqualTo("a$$b${c\\$");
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

    @Test
    void theLogHasNoPasswordInAMessageNorInTheCauseOfAFailure() {
        ExtLogRecord entry = new ExtLogRecord(Level.SEVERE, "Using {0}", "test");
        entry.setParameters(new Object[] {PASSWORD});
        entry.setThrown(new IllegalStateException("no pool", new IOException("denied with " + PASSWORD)));

        assertThat(new LogEntries().isLoggable(entry)).isTrue();

        assertThat(new PatternFormatter("%s%e").format(entry))
                .contains("Using ***", "no pool", "denied with ***", "at io.starloom")
                .doesNotContain(PASSWORD);
    }

    private static Config config(Map<String, String> settings) {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDiscoveredInterceptors()
                .withDefaultValues(settings)
                .build();
    }
}
