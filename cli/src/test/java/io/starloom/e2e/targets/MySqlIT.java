package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.jdbc.Databases;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** MySQL itself as the catalog, an input and a target, where the other tests have MariaDB. */
class MySqlIT {
    private static final Map<String, TestDatabase> DATABASES = new HashMap<>();
    private static PackagedServer server;

    /** The account is like the one that MySQL's image makes for the chart and for Compose. */
    @BeforeAll
    static void start() throws IOException, InterruptedException {
        Map<String, String> environment = new HashMap<>();
        for (String name : List.of("shop", "star", "inserts", "bulk", "unfit")) {
            TestDatabase database = DatabaseServer.newMySqlDatabase()
                    .execute("CREATE USER IF NOT EXISTS own IDENTIFIED BY 'weft'; GRANT ALL ON * TO own");
            DATABASES.put(name, database);
            environment.putAll(new TestDatabase(database.url(), "own", "weft").environment(name));
        }
        // There, the catalog's database is the only one that a model could publish to.
        environment.put("STARLOOM_LOAD_CATALOG_URL", DATABASES.get("star").url());
        environment.put("STARLOOM_LOAD_CATALOG_USERNAME", "own");
        environment.put("STARLOOM_LOAD_CATALOG_PASSWORD", "weft");
        server = PackagedServer.start(new Cli(Checkout.scratch("mysql"), environment), "serve");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    private static IssueModel issueModel(String connection) {
        return new IssueModel(server.newModel(), connection, DATABASES.get(connection));
    }

    @Test
    void aTableIsLoadedAndPublishedWholeThenByIncrementAndRolledBack() {
        TestDatabase shop = DATABASES.get("shop").execute("""
                CREATE TABLE issues (
                    id int PRIMARY KEY, at date, label text, team enum('core', 'web'), hours int, changed timestamp);
                INSERT INTO issues VALUES
                    (1, '2024-03-01', 'bug', 'core', 1, '2024-03-01'), (2, '2024-03-01', 'Búg', 'web', 2, '2024-03-01')
                """);
        IssueModel issueModel = issueModel("star")
                .save(IssueModel.MODEL.replace(
                        "file: \"issues*.csv\"", "database: shop, table: issues, cursor: changed"));
        assertThat(issueModel.run()).contains("rows loaded");

        shop.execute("INSERT INTO issues VALUES (3, '2024-03-02', 'bug', 'core', 4, '0000-00-00')");
        assertThat(issueModel.run()).contains("written");
        issueModel.assertBothSidesHave(2, 7);
        assertThat(issueModel.database().rows("SELECT label_name, sum(hours) FROM flat_issue GROUP BY 1"))
                .containsExactlyInAnyOrder("bug|5", "Búg|2");

        issueModel.run(IssueModel.REBUILD);
        ModelClient.ok(issueModel.rollback(1));
        issueModel.assertBothSidesHave(1, 3);
        assertThat(new TargetMetadata(issueModel.database()).foreignKeys()).hasSize(3);
    }

    @Test
    void aFirstSignInWithoutTlsIsRefusedWithTheRemedy() {
        String url = DATABASES
                        .get("shop")
                        .execute("CREATE USER plain IDENTIFIED BY 'weft'; GRANT SELECT ON * TO plain")
                        .url()
                + "?sslMode=DISABLED";
        assertThatThrownBy(() -> signIn(url)).hasMessageContainingAll("only over TLS", "allowPublicKeyRetrieval=true");
        signIn(url + "&allowPublicKeyRetrieval=true");
    }

    private static void signIn(String url) {
        new Databases(new TestDatabase(url, "plain", "weft").settings("shop"))
                .connect("shop")
                .close();
    }

    @Test
    void everyValueArrivesByInserts() {
        PublishedTablesIT.assertValuesArrive(issueModel("inserts"));
    }

    @Test
    void aValueThatAnInsertCannotHoldFailsTheRunWithTheRemedy() {
        issueModel("unfit")
                .save(IssueModel.MODEL.replace(
                        "attributes: [id]", "attributes: {huge: \"CAST('1e308' AS double) * 10 * id\"}"))
                .upload("1,2024-03-01,bug,core,3")
                .assertRunFails("{}", "VALUE_OUT_OF_RANGE", "Cannot load fact_issue", "huge", "filter it out");
    }

    @Test
    void everyValueArrivesByLoadData() {
        IssueModel issueModel = issueModel("bulk");
        issueModel.database().execute("SET GLOBAL local_infile = ON");
        try {
            PublishedTablesIT.assertValuesArrive(issueModel);
        } finally {
            issueModel.database().execute("SET GLOBAL local_infile = OFF");
        }
    }
}
