package io.starloom.extract.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.duckdb.Duck;
import io.starloom.jdbc.Databases;
import io.starloom.model.sql.Sql;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseServer.class)
@Tag("slow")
class DatabaseSnapshotTest {
    private final TestDatabase database;
    private final Path home;
    private final RepeatedPulls pulls;

    DatabaseSnapshotTest(DatabaseServer server, @TempDir Path home) {
        this.database = server.newDatabase().execute("""
                CREATE TABLE "City" (land int, "Code" int, name varchar(9), PRIMARY KEY ("Code", land));
                CREATE TABLE shop (
                    id int PRIMARY KEY, land int, city int NOT NULL,
                    FOREIGN KEY (city, land) REFERENCES "City" ("Code", land));
                CREATE VIEW names AS SELECT name FROM "City";
                INSERT INTO "City" VALUES (1, 2, 'Porto'), (1, 1, 'Braga');
                INSERT INTO shop VALUES (1, 1, 1)
                """);
        this.home = home;
        this.pulls = new RepeatedPulls(database, home);
    }

    private DatabaseSnapshot open() {
        return DatabaseSnapshot.of(new Databases(database.settings("shop")).connect("shop"));
    }

    @Test
    void tablesAreDescribedWithTheirKeys() {
        try (DatabaseSnapshot snapshot = open()) {
            assertThat(snapshot.tables()).containsExactly("City", "shop");
            assertThat(snapshot.describe("City").primaryKey()).containsExactly("Code", "land");
            TableSchema shop = snapshot.describe("shop");
            assertThat(shop.columns()).extracting(TableSchema.Column::nullable).containsExactly(false, true, false);
            assertThat(shop.foreignKeys())
                    .containsExactly(
                            new TableSchema.ForeignKey(List.of("city", "land"), "City", List.of("Code", "land")));
        }
    }

    @Test
    void whatIsCommittedMeanwhileShowsInNoTable() {
        try (DatabaseSnapshot snapshot = open();
                Duck duck = Duck.open("128MB", home, List.of())) {
            database.execute("INSERT INTO shop VALUES (2, 1, 2)");
            snapshot.pull("shop", duck, home.resolve("shop"));
            assertThat(duck.number("SELECT count(*) FROM " + Sql.parquet(List.of(home.resolve("shop")))))
                    .isOne();
        }
    }

    @Test
    void theSameRowsInAnotherOrderAreTheSameFile() {
        assertThat(pulls.pull("query: SELECT name FROM names ORDER BY name DESC;"))
                .containsExactly("Porto", "Braga");
        pulls.pull("query: SELECT name FROM names ORDER BY name");
        assertThat(pulls.release.get(1)).isEqualTo(pulls.release.get(0));
        database.execute("UPDATE \"City\" SET name = 'porto' WHERE name = 'Porto'");
        assertThat(pulls.pull("table: names")).containsExactlyInAnyOrder("porto", "Braga");
    }

    @Test
    void noQueryWrites() {
        for (String query : List.of(
                "DELETE FROM shop",
                "SELECT 1; COMMIT; SET TRANSACTION READ WRITE; DELETE FROM shop; COMMIT",
                "SELECT 1) AS q; COMMIT; SET TRANSACTION READ WRITE; DELETE FROM shop; COMMIT; SELECT * FROM (SELECT 1",
                "WITH gone AS (DELETE FROM shop RETURNING id) SELECT * FROM gone",
                "SELECT id FROM shop INTO OUTFILE '" + home.resolve("out") + "'")) {
            assertThatThrownBy(() -> pulls.pull("query: \"" + query + "\""))
                    .hasMessageContaining("cannot read its query");
        }
        boolean mysql = database.url().contains("mysql");
        // With a binary log, MySQL takes only a function that claims to be deterministic.
        database.execute(
                mysql
                        ? "CREATE FUNCTION ticket() RETURNS int DETERMINISTIC BEGIN DELETE FROM shop; RETURN 1; END"
                        : "CREATE SEQUENCE tickets");
        String next = mysql ? "ticket()" : "nextval('tickets')";
        assertThatThrownBy(() -> pulls.pull("query: SELECT " + next + " AS n")).hasMessageMatching("(?i).*read.only.*");
        assertThat(database.rows("SELECT id FROM shop")).containsExactly("1");
    }

    @Test
    void aMisspeltTableIsRefusedWithTheNearestOne() {
        assertThatThrownBy(() -> pulls.pull("table: 'shpo'")).hasMessageContaining("Did you mean \"shop\"?");
    }
}
