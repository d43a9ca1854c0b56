package io.starloom.extract.database;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.model.sql.Sql;
import java.nio.file.Path;
import java.util.List;

/**
 * How pulled rows differ from those that earlier pulls brought. Rows are counted, not merely matched, so a second
 * identical row is new.
 */
final class RowDifference {
    /** The rows that were added or have gone, in the compared columns. */
    static final String TABLE = "difference";
    /** True for the pulled rows that are new. */
    static final String IS_NEW = "%1$s IN (SELECT %1$s FROM %2$s)".formatted(PulledRows.ROW, TABLE);

    private static final String WEIGHT = identifier("starloom weight");

    private final Duck duck;
    private final List<String> columns;
    private final String window;

    /**
     * @param columns the ones to compare
     * @param window the condition that the pulled rows were chosen by
     */
    RowDifference(Duck duck, List<String> columns, List<Path> added, List<Path> gone, String window) {
        this.duck = duck;
        this.columns = columns;
        this.window = window;
        compare("*", "%s %s %s".formatted(PulledRows.VIEW, union(added, 1), union(gone, -1)));
    }

    /**
     * Takes from the new rows those that these files have.
     *
     * @param values a select list, by which rows are compared
     */
    void subtract(List<Path> files, String values) {
        compare(values, "%s WHERE %s %s".formatted(PulledRows.VIEW, IS_NEW, union(files, 1)));
    }

    private void compare(String values, String rows) {
        duck.execute("""
                CREATE OR REPLACE TABLE %1$s AS
                WITH everything AS (SELECT %5$s FROM (SELECT *, 0 AS %4$s FROM %6$s))
                SELECT %2$s, %3$s
                FROM everything
                WHERE %3$s IS NOT NULL OR %7$s
                WINDOW copies AS (PARTITION BY %2$s ORDER BY %3$s NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
                QUALIFY (%3$s IS NOT NULL) = (row_number() OVER copies > sum(%4$s) OVER copies)
                """.formatted(
                        TABLE,
                        columns.stream().map(Sql::identifier).collect(joining(", ")),
                        PulledRows.ROW,
                        WEIGHT,
                        values,
                        rows,
                        window));
    }

    private static String union(List<Path> files, int weight) {
        return files.isEmpty()
                ? ""
                : "UNION ALL BY NAME SELECT *, %s AS %s FROM read_parquet(%s, union_by_name = true, hive_partitioning = false)"
                        .formatted(weight, WEIGHT, list(files));
    }

    private static String list(List<Path> files) {
        return files.stream().map(Sql::literal).collect(joining(", ", "[", "]"));
    }

    /** Those of the columns that every file has. */
    static List<String> shared(Duck duck, List<String> columns, List<Path> files) {
        List<Path> distinct = files.stream().distinct().toList();
        List<String> everywhere = duck.list(
                "SELECT name FROM parquet_schema(%s) GROUP BY name HAVING count(DISTINCT file_name) = %s"
                        .formatted(list(distinct), distinct.size()),
                row -> row.getString(1));
        return columns.stream().filter(everywhere::contains).toList();
    }

    boolean hasNew() {
        return duck.number("SELECT count(%s) FROM %s".formatted(PulledRows.ROW, TABLE)) > 0;
    }

    /** Writes the earlier rows that are no longer there, and says whether there are any. */
    boolean writeGone(Path file) {
        duck.execute("COPY (SELECT * EXCLUDE (%1$s) FROM %2$s WHERE %1$s IS NULL) TO %3$s (FORMAT parquet)"
                .formatted(PulledRows.ROW, TABLE, literal(file)));
        return duck.number("SELECT count(*) FROM " + Sql.parquet(List.of(file))) > 0;
    }
}
