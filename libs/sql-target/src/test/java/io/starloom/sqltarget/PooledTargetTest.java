package io.starloom.sqltarget;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A target behind PgBouncer, whose sessions the user's own application also gets. */
@Tag("slow")
class PooledTargetTest {
    private final TestDatabase direct = DatabaseServer.POSTGRESQL.newDatabase();
    private final TestDatabase pooled = DatabaseServer.throughPgBouncer(direct);

    @TempDir
    Path home;

    @Test
    void noPublicationLeavesAnythingInTheSession() {
        List<String> before = pooled.sessionState();
        SalesTarget target = new SalesTarget(pooled, home);

        target.fullLoad(2);
        assertThat(target.increment(3)).startsWith("1 rows written");
        // This increment does not fit what is there, and turns into a full load.
        direct.execute("DELETE FROM fact_sale");
        assertThat(target.increment(2)).contains("rows loaded");
        try (Publication givenUp = target.open()) {
            target.prepare(givenUp, 9, true);
        }

        assertThat(pooled.sessionState()).hasSameElementsAs(before);
        assertThat(pooled.rows("SELECT sum(amount) FROM flat_sale")).containsExactly("3");
    }

    @Test
    void theUrlsSchemaGetsTheTables() {
        pooled.execute("CREATE SCHEMA star");

        new SalesTarget(
                        new TestDatabase(pooled.url() + "?currentSchema=star", pooled.username(), pooled.password()),
                        home)
                .fullLoad(2);

        assertThat(pooled.rows("SELECT current_schema(), sum(amount) FROM star.flat_sale"))
                .containsExactly("public|3");
    }
}
