package io.starloom.extract.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.jdbc.Databases;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A source behind PgBouncer, whose sessions the user's own application also gets. */
@Tag("slow")
class PooledSourceTest {
    private final TestDatabase pooled = DatabaseServer.throughPgBouncer(
            DatabaseServer.POSTGRESQL.newDatabase().execute("""
                    CREATE TABLE orders (id int PRIMARY KEY, at timestamptz);
                    INSERT INTO orders SELECT n, '2024-03-01 12:00+00' FROM generate_series(1, 2500) n;
                    CREATE SCHEMA sales;
                    CREATE TABLE sales.orders AS SELECT 7 AS id
                    """));

    @TempDir
    Path home;

    @Test
    void readingLeavesNothingInTheSession() {
        List<String> before = pooled.sessionState();

        assertThat(new RepeatedPulls(pooled, home).pull("table: orders")).hasSize(2500);
        try (DatabaseSnapshot snapshot = DatabaseSnapshot.of(new Databases(pooled.settings("shop")).connect("shop"))) {
            // The driver would prepare a statement on the server at its fifth use.
            for (int use = 0; use < 6; use++) {
                snapshot.describe("orders");
            }
        }

        pooled.execute("INSERT INTO orders VALUES (0, now())");
        assertThat(pooled.sessionState()).hasSameElementsAs(before);
    }

    @Test
    void norDoesAQueryThatFailsOrSetsSomething() {
        List<String> before = pooled.sessionState();
        RepeatedPulls pulls = new RepeatedPulls(pooled, home);

        pulls.pull("query: \"SELECT set_config('work_mem', '77MB', false)\"");
        assertThatThrownBy(() -> pulls.pull("query: SELECT missing FROM orders"))
                .hasMessageContaining("missing");

        assertThat(pooled.sessionState()).hasSameElementsAs(before);
    }

    @Test
    void theUrlsSchemaHoldsForTheTransactionAlone() {
        List<String> before = pooled.sessionState();
        TestDatabase sales =
                new TestDatabase(pooled.url() + "?currentSchema=sales", pooled.username(), pooled.password());

        assertThat(new RepeatedPulls(sales, home).pull("table: orders")).containsExactly("7");

        assertThat(pooled.sessionState()).hasSameElementsAs(before);
    }
}
