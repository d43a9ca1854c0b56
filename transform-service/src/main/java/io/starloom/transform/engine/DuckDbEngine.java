package io.starloom.transform.engine;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.Scratch;
import io.starloom.model.sql.Dialect;
import io.starloom.model.sql.Sql;
import io.starloom.transform.plan.ResultRow;
import io.starloom.transform.plan.Step;
import java.nio.file.Path;
import java.sql.ResultSetMetaData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Runs each plan in a DuckDB of its own, in this process, that reaches only the store's folder. */
public record DuckDbEngine(Path store, String memory) implements Engine {
    // About half a million rows a file: few files to open for a query, and little to rewrite for a late row.
    private static final String SPLIT = ", ROW_GROUPS_PER_FILE 4";
    // Version 2 packs numbers by their differences. For a column of many values that is smaller than a dictionary,
    // and quicker to write and to read.
    private static final String PACKED = ", PARQUET_VERSION v2, DICTIONARY_SIZE_LIMIT 1000, WRITE_BLOOM_FILTER false";

    @Override
    public Dialect dialect() {
        return Dialect.DUCKDB;
    }

    @Override
    public Session begin(Scratch scratch) {
        return new DuckDbSession(Duck.open(memory, scratch.folder(), List.of(store)), scratch);
    }

    private record DuckDbSession(Duck duck, Scratch scratch) implements Session {
        @Override
        public void open(String name, List<Path> files) {
            view(name, "SELECT * FROM " + Sql.parquet(files, Step.FILE));
        }

        @Override
        public void openNumbered(String name, Path file) {
            view(name, "SELECT *, file_row_number AS " + Step.ROW + " FROM " + Sql.parquet(List.of(file)));
        }

        @Override
        public void view(String name, String sql) {
            duck.execute("CREATE VIEW " + identifier(name) + " AS " + sql);
        }

        @Override
        public void materialize(String name, String sql) {
            duck.execute("CREATE TABLE " + identifier(name) + " AS " + sql);
        }

        @Override
        public List<ResultRow> ask(String sql) {
            return duck.list(sql, row -> {
                ResultSetMetaData columns = row.getMetaData();
                Map<String, String> cells = new HashMap<>();
                for (int i = 1; i <= columns.getColumnCount(); i++) {
                    if (row.getString(i) != null) {
                        cells.put(columns.getColumnLabel(i), row.getString(i));
                    }
                }
                return new ResultRow(cells);
            });
        }

        @Override
        public List<Written> write(String sql, boolean split) {
            String copy = "COPY (%s) TO %s (FORMAT parquet, RETURN_STATS%s)"
                    .formatted(
                            sql, literal(scratch.resolve(UUID.randomUUID().toString())), split ? SPLIT + PACKED : "");
            return duck.list(copy, row -> new Written(Path.of(row.getString("filename")), row.getLong("count")));
        }

        @Override
        public void cancel() {
            duck.cancel();
        }

        @Override
        public void close() {
            duck.close();
        }
    }
}
