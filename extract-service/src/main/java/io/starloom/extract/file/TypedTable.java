package io.starloom.extract.file;

import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.ColumnNames;
import io.starloom.extract.table.RowOrder;
import io.starloom.extract.typing.AmbiguousSpelling;
import io.starloom.extract.typing.CellConversion;
import io.starloom.extract.typing.TypeInference;
import io.starloom.extract.typing.TypedColumn;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.extract.workspace.ReadWarning;
import io.starloom.extract.workspace.Workspace;
import io.starloom.model.ReadOptions;
import io.starloom.model.Type;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file as a DuckDB table of all of its columns, each with the type that all of its values give it, and times in UTC.
 * It lasts as long as its workspace.
 *
 * @param table the name of the table of the rows that are data, in the file's order; it also has {@code _line}
 * @param rows all of the file's, of which the table lacks the unreadable ones and the total rows
 * @param problems the unreadable rows, and those with a value that its stored type cannot hold here, such as NaN
 * @param misfits some of those values, as text
 * @param notes what was detected, in words
 */
public record TypedTable(
        String table,
        List<Column> columns,
        long rows,
        long problems,
        List<String> misfits,
        long totalRows,
        List<String> notes,
        List<ReadWarning> warnings) {
    private static final int MOST_MISFITS = 10;

    /**
     * One of the table's columns.
     *
     * @param header as the file has it, tidied; empty if it has none
     * @param name what a model calls it. Different headers, such as "Sales $" and "Sales %", may give the same key
     * @param sql its name in the table, which needs no quotes
     * @param type {@link Type#NULL} if it has no values
     * @param stored whether the file gives it its type, so that its values have no say
     * @param ambiguity if it is text only because the file leaves its spelling open
     */
    public record Column(
            String header, String name, String sql, Type type, boolean stored, Optional<AmbiguousSpelling> ambiguity) {}

    /**
     * Reads a file into its workspace.
     *
     * @param file one that the workspace was opened with
     * @param name the file's, for messages
     * @param nulls the texts that stand for no value
     */
    public static TypedTable read(
            Workspace workspace, Path file, String name, ReadOptions options, List<String> nulls) {
        ReadJob job = new ReadJob(workspace, name, options, List.of());
        CellTable cells = InputFile.read(file, job);
        ColumnNames names = new ColumnNames(cells, job);
        TypeInference inference = new TypeInference(job, cells, nulls, ZoneOffset.UTC);
        List<Column> columns = new ArrayList<>();
        List<CellConversion> steps = new ArrayList<>();
        StringBuilder values = new StringBuilder();
        StringBuilder misfit = new StringBuilder("CAST(NULL AS VARCHAR)");
        for (CellColumn cell : cells.columns()) {
            List<AmbiguousSpelling> ambiguities = new ArrayList<>();
            TypedColumn typed = inference.ofUnused(cell, names.of(cell), ambiguities::add);
            String sql = "value_" + cell.index();
            columns.add(new Column(
                    cell.header(),
                    names.of(cell),
                    sql,
                    typed.type(),
                    cell.storedType().isPresent(),
                    ambiguities.stream().findFirst()));
            steps.add(typed.conversion());
            values.append(", ").append(typed.valueSql()).append(" AS ").append(sql);
            if (!typed.allFit()) {
                misfit.append(", CASE WHEN (%s) IS NULL THEN %s END"
                        .formatted(typed.valueSql(), typed.conversion().text()));
            }
        }
        String table = workspace.newName("typed");
        String rows = "SELECT _line, coalesce(%s) AS _misfit%s FROM %s WHERE %s"
                .formatted(misfit, values, CellConversion.from(cells.view(), steps), CellTable.IS_DATA);
        job.duck().execute("CREATE TABLE " + table + " AS " + RowOrder.byLine(job.duck(), rows));
        String misfitRows = " FROM " + table + " WHERE _misfit IS NOT NULL";
        long problems = cells.problems() + job.duck().number("SELECT count(*)" + misfitRows);
        List<String> misfits = job.duck()
                .list(
                        "SELECT _misfit" + misfitRows + " GROUP BY 1 ORDER BY count(*) DESC, 1 LIMIT " + MOST_MISFITS,
                        row -> row.getString(1));
        job.duck().execute("DELETE" + misfitRows);
        return new TypedTable(
                table, columns, cells.rows(), problems, misfits, cells.totalRows(), job.notes(), job.warnings());
    }
}
