package io.starloom.extract.table;

import io.starloom.duckdb.Duck;
import io.starloom.extract.spelling.DecimalMark;
import java.util.List;
import java.util.Optional;

/**
 * A file's rows as text in DuckDB, without its titles, header and blank rows.
 *
 * @param view has {@code _line}, {@code _problem} and {@code _total} as a batch does, and each column's cells
 * @param rows all of them, also those with a problem and total rows
 * @param usualMark the decimal mark of this kind of file, unless its values say otherwise
 * @param inPlace if each query of the view parses the file again
 */
public record CellTable(
        String view,
        List<CellColumn> columns,
        long rows,
        long problems,
        long totalRows,
        Optional<DecimalMark> usualMark,
        Optional<InPlaceFile> inPlace) {

    /** SQL that is true for the rows that are data: readable, and no total. */
    public static final String IS_DATA = "_problem IS NULL AND NOT _total";

    /** The rows of a view, counted. */
    public static CellTable of(Duck duck, String view, List<CellColumn> columns, Optional<DecimalMark> usualMark) {
        return duck.list(
                        "SELECT count(*), count(_problem), count(*) FILTER (_total) FROM " + view,
                        row -> new CellTable(
                                view,
                                columns,
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                usualMark,
                                Optional.empty()))
                .get(0);
    }

    /** The like of {@link #view} to put questions about one column to. It may lack the others. */
    public String viewOf(CellColumn column) {
        return inPlace.map(file -> file.viewOf(column)).orElse(view);
    }

    public boolean isAllData() {
        return problems == 0 && totalRows == 0;
    }
}
