package io.starloom.extract.typing;

import io.starloom.duckdb.Duck;
import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellStatistics;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.RowOrder;
import io.starloom.extract.workspace.ReadJob;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The questions that typing asks about one column.
 *
 * @param name what messages and notes call the column
 * @param certain whether the model says of what kind the values are, so that other cells are misfits
 */
record ColumnScan(ReadJob job, CellTable table, NullMarkers nulls, CellColumn column, String name, boolean certain) {

    CellConversion written() {
        return CellConversion.asWritten(column, nulls.textSql(column, Optional.empty()));
    }

    /** What is known of the cells at this step without a query. */
    Optional<CellStatistics> cellStatistics(CellConversion conversion) {
        return column.cellStatistics().filter(any -> conversion.isAsWritten() && !nulls.hasValues());
    }

    /** Some of the first texts. Empty only if the column has none. */
    List<String> sample(int count) {
        Optional<CellStatistics> cellStatistics = cellStatistics(written());
        List<String> known = cellStatistics.stream()
                .flatMap(given -> given.sample().stream())
                .filter(text -> !nulls.texts().contains(text))
                .limit(count)
                .toList();
        return known.isEmpty()
                        && cellStatistics.filter(given -> given.filled() == 0).isEmpty()
                ? first(count, "true")
                : known;
    }

    /** The one row of a query of aggregates over a column's steps. */
    <T> T aggregate(String aggregates, CellConversion conversion, Duck.RowReader<T> reader) {
        return job.duck()
                .list("SELECT " + aggregates + " FROM " + conversion.data(table), reader)
                .get(0);
    }

    /**
     * Gives each distinct text that meets a condition, until the taker answers false.
     *
     * @return whether it took all
     */
    boolean allDistinct(String condition, Predicate<SpellingFits.Cell> taker) {
        String sql = "SELECT %1$s, min(_line), count(*) FROM %2$s WHERE %1$s IS NOT NULL AND %3$s GROUP BY %1$s"
                .formatted(written().text(), written().data(table), condition);
        return job.duck().query(sql, List.of(), rows -> {
            while (rows.next()) {
                if (!taker.test(new SpellingFits.Cell(rows.getString(1), rows.getLong(2), rows.getLong(3)))) {
                    return false;
                }
            }
            return true;
        });
    }

    /** The first texts that meet a condition, in the file's order. */
    List<String> first(int count, String condition) {
        String sql = "SELECT %1$s FROM %2$s WHERE %1$s IS NOT NULL AND %3$s"
                .formatted(written().text(), written().data(table), condition);
        return job.duck().list(RowOrder.byLine(job.duck(), sql) + " LIMIT " + count, row -> row.getString(1));
    }

    /** The cell itself where it matches the plain spelling. Rows that are no data were not seen to. */
    CellConversion guarded(CellConversion conversion, String isPlainSql) {
        return table.isAllData()
                ? conversion
                : conversion.respelled("CASE WHEN " + isPlainSql + " THEN " + conversion.text() + " END");
    }

    void note(String note) {
        job.note(name + ": " + note);
    }

    AmbiguousSpelling.Found leftOpen(SpellingFits.Cell cell, String question, String option, String example) {
        String predicate = "line " + cell.line() + ", column " + name + ": " + ReadJob.quote(cell.text()) + " "
                + question + (certain ? "" : " If it is only a label, declare the column as text.");
        return new AmbiguousSpelling.Found(new AmbiguousSpelling(job.about(predicate), option, example));
    }
}
