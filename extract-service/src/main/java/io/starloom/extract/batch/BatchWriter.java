package io.starloom.extract.batch;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;

import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.InPlaceFile;
import io.starloom.extract.table.RowOrder;
import io.starloom.extract.typing.CellConversion;
import io.starloom.extract.typing.TypedColumn;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.extract.workspace.Workspace;
import io.starloom.filestore.FileExchange;
import io.starloom.model.Type;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.BatchColumn;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a table's rows in the layout that {@code extract.proto} gives a batch. */
final class BatchWriter {
    /** What people and programs write where there is no value. */
    private static final String PLACEHOLDER =
            "[-–—.:?*x]{1,3}|#?n/?a|n\\.[ad]\\.?|null|none|nan|nil|\\\\N|0000-00-00.*";

    private final ReadJob job;
    private final Workspace workspace;
    private final CellTable table;
    private final List<CellConversion> steps = new ArrayList<>();
    private final List<String> selected = new ArrayList<>();
    private final Map<Integer, Type> parsedTypes = new HashMap<>();
    private final Batch.Builder batch = Batch.newBuilder();

    BatchWriter(ReadJob job, CellTable table) {
        this.job = job;
        this.workspace = job.workspace();
        this.table = table;

        if (table.problems() > 0) {
            selected.add("_problem");
        }
        if (table.totalRows() > 0) {
            selected.add("_total");
        }
    }

    void add(UsedColumn used, TypedColumn column) {
        String text = column.conversion().text();
        boolean hasValue = !column.type().stored().equals(Type.TEXT);
        boolean inferred = used.declared().isEmpty() && used.use() == UsedColumn.Use.ANY;
        long misfits = column.allFit() ? 0 : misfits(used, column);
        boolean hasText = column.type().equals(Type.TEXT)
                || misfits > 0
                || (inferred && column.spareZeros().isEmpty());
        steps.add(column.conversion());
        if (hasText) {
            select(text, "text_", used);
        } else if (column.needsOnlyCast()) {
            parsedTypes.put(column.conversion().column().index(), column.type());
        }
        if (hasValue) {
            select(column.valueSql(), "value_", used);
        }
        column.instantSql().ifPresent(instant -> select(instant, "instant_", used));
        batch.addColumns(BatchColumn.newBuilder()
                .setKey(used.key())
                .setType(column.type().equals(Type.NULL) ? "" : column.type().toString())
                .setHasText(hasText)
                .setSpareZeros(inferred && !hasText ? column.spareZeros().orElseThrow() : 0)
                .setMisfits(misfits)
                .setHasInstant(column.instantSql().isPresent())
                .setWholeDigits(column.wholeDigits()));
    }

    /** Each row is written with its line, unless its place in the file is certain to tell it. */
    Batch.Builder write(FileExchange files) {
        Path target = workspace.newFile();
        Optional<InPlaceFile> unnumbered = table.inPlace()
                .filter(file -> !selected.isEmpty()
                        && RowOrder.isPreserved(workspace.duck(), query(file.cellsSql(parsedTypes))));
        if (unnumbered.isEmpty()) {
            selected.add(0, "_line");
        }
        String cells = unnumbered
                .map(file -> file.cellsSql(parsedTypes))
                .or(() -> table.inPlace().map(file -> file.numberedCellsSql(parsedTypes)))
                .orElse(table.view());
        workspace.duck().execute("COPY (%s) TO %s (FORMAT parquet)".formatted(query(cells), literal(target)));
        long written = workspace.duck().number("SELECT count(*) FROM " + Sql.parquet(List.of(target)));
        if (written != table.rows()) {
            throw new IllegalStateException("Wrote " + written + " rows of " + table.rows());
        }
        return batch.setFile(files.publish(target))
                .setFirstLine(unnumbered.map(InPlaceFile::firstLine).orElse(0L))
                .setRows(table.rows())
                .setProblems(table.problems())
                .setTotalRows(table.totalRows());
    }

    private String query(String cells) {
        return "SELECT %s FROM %s".formatted(String.join(",\n", selected), CellConversion.from(cells, steps));
    }

    private void select(String sql, String prefix, UsedColumn used) {
        selected.add(sql + " AS " + identifier(prefix + used.key()));
    }

    private long misfits(UsedColumn used, TypedColumn column) {
        CellConversion conversion = column.conversion();
        String sql =
                "SELECT count(%1$s), min(%1$s) FILTER (regexp_full_match(%1$s, %2$s, 'i')) FROM %3$s WHERE (%4$s) IS NULL"
                        .formatted(conversion.text(), literal(PLACEHOLDER), conversion.data(table), column.valueSql());
        return workspace
                .duck()
                .list(sql, row -> {
                    Optional.ofNullable(row.getString(2))
                            .ifPresent(text -> job.note(used.name() + ": if " + ReadJob.quote(text)
                                    + " stands for no value, list it under the source's nulls"));
                    return row.getLong(1);
                })
                .get(0);
    }
}
