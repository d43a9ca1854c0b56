package io.starloom.extract.table;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.workspace.ReadJob;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the table in what was staged: takes out blank rows and repeated headers, and marks total rows. */
public final class TableFinder {
    private final StagingTable staging;
    private final Header header;
    private final ReadJob job;
    private final Duck duck;

    private TableFinder(StagingTable staging, ReadJob job) {
        this.staging = staging;
        this.header = staging.header();
        this.job = job;
        this.duck = job.duck();
    }

    public static CellTable of(StagingTable staging, Optional<DecimalMark> usualMark, ReadJob job) {
        TableFinder finder = new TableFinder(staging, job);
        return finder.table(
                staging.header().width() == 0 ? List.of() : new TableSections(staging, job).close(finder.tidyRows()),
                usualMark);
    }

    /** Whether a table with no blank rows and no repeated header is all data, as far as that shows without a query. */
    public static boolean isBare(Header header, List<RawRow> head, RawRow last) {
        return header.named() == header.width()
                && !SubtotalFinder.areSuspected(head)
                && !SubtotalFinder.isSparse(last, head)
                && !TotalRowFinder.mayClose(last);
    }

    /** For what a program wrote record by record, which has no titles and no totals. */
    public static CellTable ofRecords(StagingTable staging, ReadJob job) {
        return new TableFinder(staging, job).table(List.of(), Optional.of(DecimalMark.POINT));
    }

    private CellTable table(List<Long> totals, Optional<DecimalMark> usualMark) {
        int width = width();
        String problem = staging.problemSql();
        if (width < header.width()) {
            problem = "coalesce(%s, CASE WHEN coalesce(%s) IS NOT NULL THEN %s END)"
                    .formatted(
                            problem,
                            String.join(", ", staging.tidyCells(width, header.width())),
                            literal(StagingTable.TOO_MANY_CELLS));
        }
        if (!totals.isEmpty()) {
            // A note may have more commas than the header.
            problem = "CASE WHEN NOT %s THEN %s END".formatted(staging.isAmong(totals), problem);
        }
        String view = job.workspace().newName("cells");
        duck.execute("CREATE VIEW %s AS SELECT %s AS _line, %s AS _problem, %s AS _total, * FROM %s"
                .formatted(view, staging.lineSql(), problem, staging.isAmong(totals), staging.table()));
        return CellTable.of(
                duck, view, IntStream.range(0, width).mapToObj(staging::column).toList(), usualMark);
    }

    /** Deletes the blank rows, and gives the lines that repeat the header. */
    private List<Long> tidyRows() {
        List<String> cells = staging.tidyCells(0, header.width());
        // Both kinds of row show in the first column, which spares most files a look at the others.
        String suspects = "SELECT count(*) FROM %s WHERE coalesce(%s, '') IN ('', %s)"
                .formatted(
                        staging.table(),
                        cells.get(0),
                        literal(header.texts().get(0).replace("\0", "")));
        if (duck.number(suspects) == 0) {
            return List.of();
        }
        duck.execute("DELETE FROM %s WHERE coalesce(%s, %s) IS NULL"
                .formatted(staging.table(), String.join(", ", cells), staging.problemSql()));
        if (header.texts().stream().filter(text -> !text.isEmpty()).count() < 2) {
            return List.of();
        }
        String repeats = IntStream.range(0, header.width())
                .mapToObj(index -> "coalesce(%s, '') = %s"
                        .formatted(
                                cells.get(index),
                                literal(header.texts().get(index).replace("\0", ""))))
                .collect(joining(" AND "));
        return duck.list(
                "SELECT %s FROM %s WHERE %s ORDER BY 1".formatted(staging.lineSql(), staging.table(), repeats),
                row -> row.getLong(1));
    }

    /** Past the last name, a column counts if most rows fill it. A cell in any other has slipped out of its row. */
    private int width() {
        for (int index = header.width() - 1; index >= header.named(); index--) {
            String sql = "SELECT CAST(2 * count(%s) > count(*) AS INTEGER) FROM %s"
                    .formatted(staging.column(index).tidySql(), staging.table());
            if (duck.number(sql) == 1) {
                return index + 1;
            }
        }
        return header.named();
    }
}
