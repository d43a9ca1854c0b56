package io.starloom.extract.database;

import io.starloom.duckdb.Duck;
import io.starloom.jdbc.JdbcDialect;
import io.starloom.jdbc.JdbcSession;
import io.starloom.jdbc.SourceTable;
import io.starloom.model.Input.DatabaseInput;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A database as it was at one moment, which nothing that runs through this class can change. */
public final class DatabaseSnapshot implements AutoCloseable {
    private static final Pattern READS = Pattern.compile(
            "(?:[\\s(]|--.*+|#.*+|/\\*(?!M?!)[\\s\\S]*?\\*/)*+(?:select|with|values|table)\\b",
            Pattern.CASE_INSENSITIVE);

    private final JdbcSession session;
    private final DatabaseCatalog catalog;

    private DatabaseSnapshot(JdbcSession session) {
        this.session = session;
        session.beginSnapshot();
        this.catalog = new DatabaseCatalog(session);
    }

    /** Takes the session over, and closes it in the end. */
    public static DatabaseSnapshot of(JdbcSession session) {
        try {
            return new DatabaseSnapshot(session);
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    /** In name order, as an input's {@code table} names them. Views are not listed, but can be read. */
    public List<String> tables() {
        return catalog.tables();
    }

    public TableSchema describe(String table) {
        return catalog.describe(catalog.find(table));
    }

    /** Writes a table to a Parquet file in the DuckDB's scratch folder, and gives phrases about what was left out. */
    public List<String> pull(String table, Duck duck, Path file) {
        try (PulledRows rows = PulledRows.copy(table(table), Optional.empty(), duck)) {
            rows.write("true", Optional.empty(), file);
            return rows.notes();
        }
    }

    SourceQuery select(DatabaseInput input) {
        return input.table()
                .map(this::table)
                .orElseGet(() -> query(input.query().orElseThrow()));
    }

    private SourceQuery table(String name) {
        SourceTable relation = catalog.find(name);
        JdbcDialect dialect = session.dialect();
        return SourceQuery.ofTable(
                session,
                dialect.quote(relation.schema()) + "." + dialect.quote(relation.table()),
                catalog.primaryKey(relation));
    }

    private SourceQuery query(String text) {
        String query = text.strip().replaceFirst("[;\\s]+$", "");
        if (!READS.matcher(query).lookingAt() || session.dialect().doesMoreThanRead(session, query)) {
            throw new StarloomException(
                    ErrorCode.INVALID_MODEL, "A database input's query must be one SELECT that writes nothing.");
        }
        return SourceQuery.ofQuery(session, query);
    }

    /** Stops the reading, from any thread. */
    public void cancel() {
        session.cancel();
    }

    @Override
    public void close() {
        session.close();
    }
}
