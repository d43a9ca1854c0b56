package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs whose inputs are tables and queries of real servers. */
class DatabaseInputsIT {
    private static final String MODEL = """
            sources: {orders: {inputs: [%s], %s}}
            facts: {sale: {source: orders, measures: {revenue: {sum: amount}}}}
            """;
    private static final String INCREMENTAL = "load: incremental";

    private static TestDatabase maria;
    private static TestDatabase postgres;
    private static PackagedServer server;

    private final ModelClient model = server.newModel();

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        maria = DatabaseServer.MARIADB.newDatabase();
        postgres = DatabaseServer.POSTGRESQL.newDatabase();
        Map<String, String> settings = new HashMap<>(maria.environment("maria"));
        settings.putAll(postgres.environment("postgres"));
        server = PackagedServer.start(new Cli(Checkout.scratch("database-inputs"), settings), "serve");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private void save(String inputs, String source) {
        ModelClient.ok(model.save(MODEL.formatted(inputs, source)));
    }

    private JsonNode assertRunGives(int revenue) {
        JsonNode run = model.run("{}");
        assertThat(run.get("state").asText()).as(run::toString).isEqualTo("succeeded");
        assertThat(model.query("{\"measures\": [\"revenue\"]}").at("/rows/0/0").asInt())
                .isEqualTo(revenue);
        return run;
    }

    @Test
    void twoServersAndAFileAreOneSource() {
        maria.execute("CREATE TABLE web (id int, amount decimal(5,2), photo blob); INSERT INTO web VALUES (1, 1, 'x')");
        postgres.execute("CREATE TABLE till (id int, \"Paid\" int); INSERT INTO till VALUES (2, 20)");

        save("""
                {database: maria, table: web}, {file: old.csv},
                    {database: postgres, query: SELECT * FROM till, rename: {Paid: amount}}""", "load: full");
        model.upload("old.csv", "id,amount\n3,300\n");

        JsonNode first = assertRunGives(321);
        assertThat(first.get("notes").toString()).contains("maria.web", "photo");
        assertThat(assertRunGives(321).get("release")).isEqualTo(first.get("release"));

        postgres.execute("DELETE FROM till");
        assertRunGives(301);
    }

    @Test
    void aCursorBringsEachRowOnceAndGoesBackWithARollback() {
        maria.execute("CREATE TABLE orders (id int, amount int); INSERT INTO orders VALUES (5, 1)");
        save("{database: maria, table: orders, cursor: id, lookback: 2}", INCREMENTAL);
        JsonNode first = assertRunGives(1);

        maria.execute("INSERT INTO orders VALUES (5, 1)");
        assertRunGives(2);
        maria.execute("INSERT INTO orders VALUES (4, 10), (9, 100)");
        assertThat(assertRunGives(112).at("/sources/orders/read").asInt()).isEqualTo(2);

        ModelClient.ok(model.post("/rollback", "{\"release\": " + first.get("release") + "}"));
        assertRunGives(112);
    }

    @Test
    void aRewrittenInputRepeatsNoRow() {
        postgres.execute("CREATE TABLE sales (id int, amount int); INSERT INTO sales VALUES (1, 1), (2, 10)");
        save("{database: postgres, table: sales}", "load: full");
        assertRunGives(11);

        postgres.execute("INSERT INTO sales VALUES (3, 100)");
        save("{database: postgres, table: sales, cursor: id}", INCREMENTAL);
        assertRunGives(111);

        postgres.execute("INSERT INTO sales VALUES (4, 1000)");
        save("{database: postgres, query: SELECT * FROM sales WHERE id > 0, cursor: id}", INCREMENTAL);
        assertRunGives(1111);
        assertRunGives(1111);
    }

    @Test
    void aConnectionThatIsNotConfiguredIsNamedWithItsSettings() {
        save("{database: nowhere, table: orders}", INCREMENTAL);

        assertThat(model.run("{}").at("/error/message").asText()).contains("starloom.databases.nowhere.url");
    }
}
