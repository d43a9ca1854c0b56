package io.starloom.extract.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ColumnTypesTest {
    @TempDir
    Path home;

    @Test
    void mysqlsOwnTypesKeepTheirValues() {
        TestDatabase database = DatabaseServer.MARIADB.newDatabase().execute("""
                SET time_zone = '+02:00';
                CREATE TABLE "Odd Ones" (
                    "Flag" tinyint(1), big bigint unsigned, small bigint unsigned, size enum('S', 'L'), made year,
                    yes bit(1), mask bit(10), price decimal(5,2), ratio float, span time, name varchar(9), tags json,
                    gap datetime(6), instant timestamp NULL, day date, photo blob, place point);
                INSERT INTO "Odd Ones" VALUES
                    (2, 18446744073709551615, 7, 'L', 2006, 1, b'1000110001', -1.50, 0.1, '838:59:59', 'búg', '[1]',
                     '2024-03-31 01:30:00.000001', '2024-03-31 02:30:00', '2024-02-29', 'x', point(1, 2)),
                    (0, 0, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, '0000-00-00', 0, '2024-00-00', NULL, NULL)
                """);
        RepeatedPulls pulls = new RepeatedPulls(database, home);
        assertThat(pulls.pull("table: odd_ones"))
                .containsExactly(
                        "2|18446744073709551615|7|L|2006|true|561|-1.50|0.1|838:59:59|búg|[1]"
                                + "|2024-03-31 01:30:00.000001|2024-03-31 00:30:00+00|2024-02-29",
                        "0|0|null|null|null|false|null|null|null|null|null|null|null|null|null");
        assertThat(pulls.columns()).contains("Flag BIGINT", "big DECIMAL(20,0)", "small BIGINT", "price DECIMAL(5,2)");
        assertThat(pulls.notes)
                .contains(
                        "1 zero or impossible date in \"gap\" read as NULL",
                        "1 zero or impossible date in \"day\" read as NULL",
                        "the binary or geometry column \"photo\" is left out",
                        "the binary or geometry column \"place\" is left out");
    }

    @Test
    void aZeroInACursorOfAnyTypeOfTimeLosesNoRow() {
        for (String type : List.of("timestamp", "datetime", "date")) {
            TestDatabase database = DatabaseServer.MARIADB
                    .newDatabase()
                    .execute("CREATE TABLE t (id int, at %s NULL); INSERT INTO t VALUES (1, '2024-03-01')"
                            .formatted(type));
            RepeatedPulls pulls = new RepeatedPulls(database, home);
            pulls.pull("table: t, cursor: at", "load: incremental");
            database.execute("INSERT INTO t VALUES (2, 0)");
            assertThat(pulls.pull("table: t, cursor: at", "load: incremental"))
                    .as(type)
                    .containsExactly("2|null");
        }
    }

    @Test
    void anAccountThatMayOnlyReadOneDatabaseFindsItsTables() {
        TestDatabase database = DatabaseServer.MARIADB.newDatabase().execute("""
                CREATE TABLE t (id int PRIMARY KEY); INSERT INTO t VALUES (1);
                CREATE USER narrow IDENTIFIED BY 'weft'; GRANT SELECT ON * TO narrow
                """);
        assertThat(new RepeatedPulls(new TestDatabase(database.url(), "narrow", "weft"), home).pull("table: t"))
                .containsExactly("1");
    }

    @ParameterizedTest
    @EnumSource
    void aQuerysBareNullIsAColumn(DatabaseServer server) {
        assertThat(new RepeatedPulls(server.newDatabase(), home).pull("query: 'SELECT 1 AS id, NULL AS tax'"))
                .containsExactly("1|null");
    }

    @Test
    void postgresqlsOwnTypesKeepTheirValues() {
        TestDatabase database = DatabaseServer.POSTGRESQL.newDatabase().execute("""
                CREATE SCHEMA "Sales";
                CREATE TYPE size AS ENUM ('S', 'L');
                CREATE TABLE "Sales"."Order" (
                    "Name" text, name text, yes boolean, size size, loose numeric, odd numeric(4,1), cash money,
                    tags int[], gap timestamp, instant timestamptz, day date, photo bytea, place point);
                INSERT INTO "Sales"."Order" VALUES
                    ('a', '😀', true, 'L', 1.125, 1.5, -1234.5, '{1,2}', '2024-03-31 01:30', '2024-03-31 02:30+02',
                     '2024-02-29', 'x', '(1,2)'),
                    (NULL, NULL, false, NULL, 120, 'NaN', NULL, NULL, 'infinity', NULL, '0044-03-15 BC', NULL, NULL)
                """);
        RepeatedPulls pulls = new RepeatedPulls(database, home);
        assertThat(pulls.pull("table: Sales.Order"))
                .containsExactly(
                        "a|😀|true|L|1.125|1.5|-1234.50|{1,2}|2024-03-31 01:30:00|2024-03-31 00:30:00+00|2024-02-29",
                        "null|null|false|null|120.000|NaN|null|null|null|null|null");
        assertThat(pulls.columns()).contains("Name VARCHAR", "name_2 VARCHAR", "loose DECIMAL(6,3)");
        assertThat(pulls.notes).hasSize(4);
    }
}
