package io.starloom.extract.batch;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.RowOrder;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the rows that were added to a file. It compares rows and not bytes, as a file that is packed or saved again has
 * all new bytes, and its total row moves.
 */
final class AppendedRows {
    private AppendedRows() {}

    /** @throws StarloomException {@code FILE_CHANGED} if the file did anything but grow */
    static CellTable of(CellTable before, CellTable now, ReadJob job) {
        long known = before.rows() - before.totalRows();
        if (known == 0) {
            return now;
        }
        List<CellColumn> columnsBefore = byName(before);
        List<CellColumn> columnsNow = byName(now);
        if (!keys(columnsBefore).equals(keys(columnsNow))) {
            throw changed(job, "it has other columns");
        }
        if (now.rows() - now.totalRows() < known) {
            throw changed(job, "it has fewer rows");
        }
        String sql = """
                SELECT min(now._line) FILTER (now.cells IS DISTINCT FROM before.cells), max(now._line)
                FROM (%s) AS before POSITIONAL JOIN (%s) AS now
                WHERE before._line IS NOT NULL
                """.formatted(rows(before, columnsBefore, job), rows(now, columnsNow, job));
        long lastKnown = job.duck()
                .list(sql, row -> {
                    if (row.getLong(1) > 0) {
                        throw changed(job, "line " + row.getLong(1) + " differs");
                    }
                    return row.getLong(2);
                })
                .get(0);
        job.note("only the rows after line " + lastKnown + " are new");
        String view = job.workspace().newName("added");
        job.duck().execute("CREATE VIEW %s AS FROM %s WHERE _line > %s".formatted(view, now.view(), lastKnown));
        return CellTable.of(job.duck(), view, now.columns(), now.usualMark());
    }

    private static List<CellColumn> byName(CellTable table) {
        return table.columns().stream()
                .sorted(Comparator.comparing(column -> Names.key(column.header())))
                .toList();
    }

    private static List<String> keys(List<CellColumn> columns) {
        return columns.stream().map(column -> Names.key(column.header())).toList();
    }

    private static String rows(CellTable table, List<CellColumn> columns, ReadJob job) {
        String cells = Stream.concat(Stream.of("_problem"), columns.stream().map(CellColumn::tidySql))
                .collect(joining(", "));
        return RowOrder.byLine(
                job.duck(), "SELECT _line, [" + cells + "] AS cells FROM " + table.view() + " WHERE NOT _total");
    }

    private static StarloomException changed(ReadJob job, String how) {
        return job.error(
                ErrorCode.FILE_CHANGED,
                "was loaded before, and has done more than grow since: " + how + ". Set on_change: replace on its input"
                        + " to take the place of its earlier rows, or on_change: append to add to them.");
    }
}
