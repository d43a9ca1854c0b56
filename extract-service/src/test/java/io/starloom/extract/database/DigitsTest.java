package io.starloom.extract.database;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number arrives with all the digits that the server holds of it. */
@Tag("slow")
class DigitsTest {
    private static final String FLOATS = """
            CREATE TABLE t (id int PRIMARY KEY, x float);
            INSERT INTO t VALUES (1, 1234567), (2, 0.1), (3, 16777216), (4, -3.1415927), (5, NULL)
            """;

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "table: t",
                "table: t, cursor: id",
                "query: 'SELECT id, x FROM t -- all'",
                "query: 'WITH u AS (SELECT * FROM t) SELECT id, max(x) FROM u GROUP BY id ORDER BY id'"
            })
    void aMySqlFloatKeepsItsSeventhDigitAndGainsNone(String input) {
        assertThat(new RepeatedPulls(DatabaseServer.MARIADB.newDatabase().execute(FLOATS), home).pull(input))
                .containsExactly("1|1234567.0", "2|0.1", "3|16777216.0", "4|-3.1415927", "5|null");
    }

    @Test
    void aFloatOfSixDigitsArrivesAsItWasWritten() {
        Random random = new Random(6);
        List<String> written = IntStream.range(0, 3_000)
                .mapToObj(row -> random.nextInt(1_000_000) + "e" + (random.nextInt(50) - 25))
                .toList();
        TestDatabase database = DatabaseServer.MARIADB
                .newDatabase()
                .execute("CREATE TABLE t (id serial PRIMARY KEY, x float); INSERT INTO t (x) VALUES "
                        + written.stream().collect(joining("), (", "(", ")")));

        assertThat(new RepeatedPulls(database, home).pull("query: SELECT x FROM t ORDER BY id"))
                .map(Double::valueOf)
                .isEqualTo(written.stream().map(Double::valueOf).toList());
    }

    @Test
    void aQueryWithAFloatKeepsItsOrderAndItsLimit() {
        RepeatedPulls pulls =
                new RepeatedPulls(DatabaseServer.MARIADB.newDatabase().execute(FLOATS), home);

        assertThat(pulls.pull("query: SELECT x FROM t WHERE id < 4 ORDER BY x"))
                .containsExactly("0.1", "1234567.0", "16777216.0");
        assertThat(pulls.pull("query: SELECT x FROM t ORDER BY x DESC LIMIT 2"))
                .containsExactly("16777216.0", "1234567.0");
        assertThat(pulls.pull("query: WITH u AS (SELECT * FROM t) SELECT x FROM u WHERE id < 3 ORDER BY x"))
                .containsExactly("0.1", "1234567.0");
    }

    @Test
    void aRowThatWasPulledWithSixDigitsDoesNotArriveAgainWithSeven() {
        TestDatabase database = DatabaseServer.MARIADB.newDatabase().execute("""
                CREATE TABLE t (x float);
                INSERT INTO t VALUES (1234567), (1234565), (1234575), (0.1), (NULL), (3.1415927e-20);
                CREATE VIEW printed AS SELECT CAST(x AS char) + 0e0 AS x FROM t
                """);
        RepeatedPulls pulls = new RepeatedPulls(database, home);
        assertThat(pulls.pull("table: printed", "load: incremental")).contains("1234570.0");
        pulls.release.replaceAll(file -> file.toBuilder()
                .setPull(file.getPull().toBuilder().clearWholeFloats())
                .build());

        assertThat(pulls.pull("table: t", "load: incremental")).isEmpty();
        assertThat(pulls.notes).singleElement().asString().contains("only six digits", "\"x\"");
        for (int next : List.of(1234568, 1234566)) {
            database.execute("INSERT INTO t VALUES (" + next + ")");
            assertThat(pulls.pull("table: t", "load: incremental")).containsExactly(next + ".0");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyFloatAndAnyDoubleArriveAsTheSameNumber(DatabaseServer server) {
        Random random = new Random(14);
        List<String> rows = new ArrayList<>();
        while (rows.size() < 3_000) {
            float single = Float.intBitsToFloat(random.nextInt());
            double wide = Double.longBitsToDouble(random.nextLong());
            if (Float.isFinite(single) && Double.isFinite(wide)) {
                rows.add(rows.size() + "|" + (double) single + "|" + wide);
            }
        }
        TestDatabase database = server.newDatabase()
                .execute("CREATE TABLE t (id int PRIMARY KEY, single float4, wide float8); INSERT INTO t VALUES "
                        + rows.stream().map(row -> row.replace('|', ',')).collect(joining("), (", "(", ")")));
        if (server == DatabaseServer.POSTGRESQL) {
            database.execute("ALTER DATABASE %s SET extra_float_digits = 0"
                    .formatted(database.rows("SELECT current_database()").get(0)));
        }

        assertThat(new RepeatedPulls(database, home).pull("table: t"))
                .map(row -> row.split("\\|", -1))
                .map(cells -> cells[0] + "|" + (double) Float.parseFloat(cells[1]) + "|" + Double.parseDouble(cells[2]))
                .isEqualTo(rows);
    }

    @Test
    void mysqlsOtherNumbersAreWholeInATableAndInAQuery() {
        TestDatabase database = DatabaseServer.MARIADB.newDatabase().execute("""
                CREATE TABLE t (
                    a float(10,2), b float unsigned, c decimal(5,2) unsigned, d decimal(38,0), e int unsigned zerofill,
                    f bit(10), g bit(64), h bit(1), i time(6), j float(12,0));
                INSERT INTO t VALUES (
                    123456.78, 7654321, 999.99, 99999999999999999999999999999999999999, 4294967295,
                    561, 18446744073709551615, 0, '01:02:03.000004', 123456792)
                """);
        String row = "123456.78|7654321.0|999.99|99999999999999999999999999999999999999|4294967295"
                + "|561|18446744073709551615|false|01:02:03.000004|123456792.0";

        for (String input : List.of(
                "table: t",
                "query: SELECT * FROM t UNION SELECT * FROM t",
                "query: 'SELECT max(a), max(b), max(c), max(d), max(e), max(f), coalesce(g), max(h), i, max(j) FROM t GROUP BY g, i'")) {
            assertThat(new RepeatedPulls(database, home).pull(input)).as(input).containsExactly(row);
        }
    }

    @ParameterizedTest
    @EnumSource
    void decimalsThatNeedMoreThan38DigitsAreCountedAsTheyAreRounded(DatabaseServer server) {
        RepeatedPulls pulls = new RepeatedPulls(server.newDatabase().execute("""
                CREATE TABLE t (roomy decimal(65,30), long_one decimal(65,30));
                INSERT INTO t VALUES (12345678901.5, 12345678901.5), (1, 0.123456789012345678901234567891)
                """), home);

        pulls.pull("table: t");

        assertThat(pulls.notes)
                .containsExactly("1 value in \"long_one\" rounded to 27 places, as a decimal has 38 digits");
    }
}
