package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.duckdb.Duck;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.model.sql.Sql;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;

class ExportIT {
    private static PackagedServer server;
    private static IssueModel issueModel;

    @BeforeAll
    static void load() throws Exception {
        server = PublishingServer.shared().server();
        issueModel = PublishingServer.shared().issueModel(DatabaseServer.POSTGRESQL);
        issueModel.upload("1,2024-03-01,\"a, \"\"b\"\"\",core,3").run();
        issueModel.upload("2,2024-03-02,=búg,web,").run();
    }

    @Test
    void theCsvFilesAndTheirDdlMakeTheTablesThatATargetGets() throws Exception {
        Path folder = Checkout.scratch("export").resolve("new");
        server.cli()
                .run("export", issueModel.client().name(), "--to", folder, "--as", "exact_csv")
                .succeeds();

        TestDatabase copy = DatabaseServer.POSTGRESQL
                .newDatabase()
                .execute(Files.readString(folder.resolve("schema.postgresql.sql")));
        for (String table : List.of("dim_date", "dim_team", "dim_label", "fact_issue")) {
            try (Connection connection = copy.connect();
                    InputStream csv = Files.newInputStream(folder.resolve(table + ".csv"))) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY " + table + " FROM STDIN CSV HEADER", csv);
            }
            String all = "SELECT * FROM " + table + " ORDER BY 1";
            assertThat(copy.rows(all)).isEqualTo(issueModel.database().rows(all));
        }
        assertThat(copy.rows("SELECT label_name, hours FROM flat_issue ORDER BY id"))
                .containsExactly("a, \"b\"|3", "=búg|null");
        String schema = DatabaseServer.MARIADB.isMySql() ? "schema.mysql.sql" : "schema.mariadb.sql";
        TestDatabase empty = DatabaseServer.MARIADB.newDatabase().execute(Files.readString(folder.resolve(schema)));
        assertThat(new TargetMetadata(empty).foreignKeys())
                .hasSize(3)
                .hasSameElementsAs(new TargetMetadata(copy).foreignKeys());
    }

    @Test
    void aFormulaStaysTextInAPlainCsvFile() throws Exception {
        Path folder = Checkout.scratch("export");
        server.cli()
                .run("export", issueModel.client().name(), "--to", folder, "--as", "csv")
                .succeeds();
        assertThat(Files.readString(folder.resolve("dim_label.csv")))
                .contains("'=búg")
                .doesNotContain(",=búg");
    }

    @Test
    void anEarlierReleaseIsWrittenAsParquetButNeverOverOtherFiles() throws Exception {
        Path folder = Checkout.scratch("export");
        Object[] command = {"export", issueModel.client().name(), "--to", folder, "--release", 1};
        server.cli().run(command).succeeds();
        try (Duck duck = Duck.open("64MB", Checkout.scratch("duck"), List.of(folder))) {
            String facts = Sql.parquet(List.of(folder.resolve("fact_issue.parquet")));
            assertThat(duck.list("SELECT f::VARCHAR FROM " + facts + " f", row -> row.getString(1)))
                    .containsExactly("{'fact_issue_tk': 1, 'label_tk': 1, 'opened_tk': 20240301, 'id': 1, 'hours': 3}");
        }
        server.cli().run(command).failsWith(1, "is not empty");
        assertThat(issueModel.client().request().get("/export?as=xml").asString())
                .contains("parquet, csv or exact_csv");
    }
}
