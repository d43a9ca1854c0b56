package io.starloom.extract.typing;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import java.util.List;

/**
 * The two steps in SQL from a column's cell towards its value: the cell as text, and that text in the plain spelling of
 * its type, which is NULL for a misfit.
 *
 * @param textSql over the columns of the {@link CellTable}
 * @param plainSql over those and {@link #text()}
 */
public record CellConversion(CellColumn column, String textSql, String plainSql) {

    static CellConversion asWritten(CellColumn column, String textSql) {
        return new CellConversion(column, textSql, "tidy_" + column.index());
    }

    /** The name of the first step's result. */
    public String text() {
        return "tidy_" + column.index();
    }

    /** The name of the second step's result. */
    public String plain() {
        return "plain_" + column.index();
    }

    CellConversion respelled(String sql) {
        return new CellConversion(column, textSql, sql);
    }

    boolean isAsWritten() {
        return plainSql.equals(text());
    }

    boolean isUntouched() {
        return isAsWritten() && textSql.equals(CellColumn.nameAt(column.index()));
    }

    /** What to select from for a table's cells with the steps of these columns. */
    public static String from(String cells, List<CellConversion> columns) {
        String texts = columns.stream()
                .map(one -> ", " + one.textSql + " AS " + one.text())
                .collect(joining());
        String plains = columns.stream()
                .map(one -> ", " + one.plainSql + " AS " + one.plain())
                .collect(joining());
        return "(SELECT *" + plains + " FROM (SELECT *" + texts + " FROM " + cells + "))";
    }

    /** What to select from for this column's steps in the rows that are data. */
    public String data(CellTable table) {
        String rows = from(table.viewOf(column), List.of(this));
        return table.isAllData() ? rows : "(FROM " + rows + " WHERE " + CellTable.IS_DATA + ")";
    }
}
