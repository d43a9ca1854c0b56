package io.starloom.transform.plan;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.Type;
import io.starloom.model.sql.Coercion;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.TableFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that lasts from one release to the next. A build reuses it, replaces it, or patches some of its files. */
public final class StoredTable {
    private static final long SMALL_FILE_ROWS = 100_000;
    private static final int MOST_SMALL_FILES = 8;

    private final Plan plan;
    private final String name;
    private final List<PlanColumn> columns;
    private final List<TableFile> previous;
    private final List<PlanColumn> storedColumns;
    private final Consumer<Table> result;
    private Step.@Nullable Open opened;

    /**
     * A table whose outcome goes to {@code result} once it is known.
     *
     * @param previous the table in the release that is built on, or an empty one
     */
    public StoredTable(Plan plan, String name, List<PlanColumn> columns, Table previous, Consumer<Table> result) {
        this.plan = plan;
        this.name = name;
        this.columns = columns;
        this.previous = previous.getFilesList();
        this.storedColumns = previous.getColumnsList().stream()
                .map(column -> PlanColumn.of(column.getName(), Type.parse(column.getType())))
                .toList();
        this.result = result;
    }

    public List<PlanColumn> columns() {
        return columns;
    }

    /** The columns before this build. */
    public List<PlanColumn> storedColumns() {
        return storedColumns;
    }

    /** How many rows there were before this build. */
    public long storedRows() {
        return previous.stream().mapToLong(TableFile::getRows).sum();
    }

    /** The rows before this build, with {@link Step#FILE}. */
    public String stored() {
        return identifier(open().name());
    }

    /** Leaves the table as it was. */
    public String reuse() {
        done(previous);
        return plan.add(new Step.Open(name, previous));
    }

    public String replace(SqlTemplate rows) {
        return write(rows, Optional.empty());
    }

    /**
     * Takes out the files that hold stale rows, and small files once there are many, and gives their rows. What is
     * to stay of those goes to {@link #patch}.
     *
     * @param stale a query with the {@link Step#FILE} of each row that changes or goes
     */
    public String take(SqlTemplate stale) {
        List<TableFile> small = previous.stream()
                .filter(file -> file.getRows() < SMALL_FILE_ROWS)
                .toList();
        String files = sql("SELECT DISTINCT _file FROM (${stale}) stale")
                .with("stale", stale)
                .render();
        return plan.add(
                new Step.Take(name + ": taken", open(), files, small.size() >= MOST_SMALL_FILES ? small : List.of()));
    }

    /** Makes the table out of these rows and the files that were not taken. */
    public String patch(SqlTemplate rows) {
        return write(rows, Optional.of(open()));
    }

    /** Removes some rows, and adds a relation's. */
    public String patch(RowLookup removed, String added) {
        return patch(sql("""
                SELECT ${columns} FROM ${taken} stored ${staying}
                UNION ALL
                SELECT ${columns} FROM ${added}
                """)
                .with("columns", PlanColumn.names(columns))
                .with("taken", take(filesOf(removed)))
                .with("staying", removed.except("stored"))
                .with("added", added));
    }

    /** A query for {@link #take}. */
    public SqlTemplate filesOf(RowLookup rows) {
        return sql("SELECT _file FROM ${stored} stored ${selected}")
                .with("stored", stored())
                .with("selected", rows.only("stored"));
    }

    private String write(SqlTemplate rows, Optional<Step.Open> base) {
        Stream<String> typed = columns.stream()
                .map(column -> Coercion.exactly(column.type(), column.quoted()).sql() + " AS " + column.quoted());
        SqlTemplate select = sql("SELECT ${columns}\nFROM (${rows}) written")
                .with("columns", typed)
                .with("rows", rows);
        return plan.add(new Step.Write(name, select.render(), base, true, this::done));
    }

    private Step.Open open() {
        if (opened == null) {
            opened = new Step.Open(name + ": stored", previous);
            plan.add(opened);
        }
        return opened;
    }

    private void done(List<TableFile> files) {
        Table.Builder table = Table.newBuilder().setName(name).addAllFiles(files);
        columns.forEach(column -> table.addColumnsBuilder()
                .setName(column.name())
                .setType(column.type().toString()));
        result.accept(table.build());
    }
}
