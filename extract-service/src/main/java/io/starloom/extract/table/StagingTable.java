package io.starloom.extract.table;

import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.extract.workspace.ReadJob;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duckdb.DuckDBAppender;

/**
 * A DuckDB table with all that a file has below its header, as text.
 *
 * @param lineSql SQL for a row's line
 * @param fromJava whether it has the columns {@code problem} and {@code numbers}, which rows that Java read carry
 */
public record StagingTable(String table, Header header, String lineSql, boolean fromJava) {
    static final String TOO_MANY_CELLS = "the row has more cells than the header";

    /** Streams the rows below the header into a new table. */
    public static StagingTable of(RowSource rows, Header header, ReadJob job) throws IOException {
        job.checkWidth(header.width());
        String table = job.workspace().newName("staged");
        String cells = IntStream.range(0, header.width())
                .mapToObj(index -> ", " + CellColumn.nameAt(index) + " VARCHAR")
                .collect(joining());
        job.duck().execute("CREATE TABLE " + table + " (line BIGINT, problem VARCHAR, numbers VARCHAR" + cells + ")");
        try (DuckDBAppender appender = job.duck().connection().createAppender(table)) {
            rows.scan(row -> {
                job.workspace().checkCancelled();
                if (row.line() > header.line() && !row.isBlank()) {
                    row.cells().forEach(cell -> job.checkCellLength(cell.length(), row.line()));
                    append(appender, row, header.width(), job);
                }
                return true;
            });
        } catch (SQLException e) {
            throw job.duck().explain(e);
        }
        return new StagingTable(table, header, "line", true);
    }

    private static void append(DuckDBAppender appender, RawRow row, int width, ReadJob job) {
        Optional<String> problem = row.cells().size() > width && row.reach() > width
                ? Optional.of(TOO_MANY_CELLS + ": " + row.reach() + " for " + width + " columns")
                : row.problem();
        try {
            appender.beginRow().append(row.line());
            append(appender, problem.orElse(""));
            append(appender, flags(row));
            for (int index = 0; index < width; index++) {
                append(appender, index < row.cells().size() ? row.cells().get(index) : "");
            }
            appender.endRow();
        } catch (SQLException e) {
            throw job.duck().explain(e);
        }
    }

    private static void append(DuckDBAppender appender, String text) throws SQLException {
        if (text.isEmpty()) {
            appender.appendNull();
        } else {
            appender.append(text);
        }
    }

    /** A character for each cell: {@code n} if it is stored as a number. */
    private static String flags(RawRow row) {
        StringBuilder flags = new StringBuilder();
        row.numbers().stream()
                .forEach(index ->
                        flags.append(" ".repeat(index - flags.length())).append('n'));
        return flags.toString();
    }

    String problemSql() {
        return fromJava ? "problem" : "CAST(NULL AS VARCHAR)";
    }

    CellColumn column(int index) {
        String isNumber = fromJava ? "coalesce(numbers[" + (index + 1) + "] = 'n', false)" : "false";
        return new CellColumn(index, header.texts().get(index), Optional.empty(), isNumber, Optional.empty());
    }

    /** SQL for the tidy cells of the columns from one place up to another. */
    List<String> tidyCells(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(index -> column(index).tidySql())
                .toList();
    }

    String isAmong(List<Long> lines) {
        return lines.isEmpty()
                ? "false"
                : lineSql + lines.stream().map(String::valueOf).collect(joining(", ", " IN (", ")"));
    }

    String isBetween(long start, long end) {
        return "%1$s > %2$s AND %1$s < %3$s".formatted(lineSql, start, end);
    }

    /** A query for a column's filled cells, as {@code cell}, in the rows that meet a condition. */
    String cellsSql(int index, String condition) {
        return "SELECT %s AS cell FROM %s WHERE %s AND cell IS NOT NULL"
                .formatted(column(index).tidySql(), table, condition);
    }

    /** The last rows that meet a condition, the last one first. */
    List<RawRow> lastRows(Duck duck, String condition, int count) {
        String cells = IntStream.range(0, header.width())
                .mapToObj(index -> "coalesce(" + CellColumn.nameAt(index) + ", '')")
                .collect(joining(", "));
        String sql = "SELECT %s, %s FROM %s WHERE %s ORDER BY 1 DESC LIMIT %s"
                .formatted(lineSql, cells, table, condition, count);
        return duck.list(sql, row -> {
            List<String> texts = new ArrayList<>();
            for (int index = 0; index < header.width(); index++) {
                texts.add(row.getString(index + 2));
            }
            return new RawRow(row.getLong(1), texts);
        });
    }
}
