package io.starloom.examples.classic;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import liquibase.Liquibase;
import liquibase.Scope;
import liquibase.UpdateSummaryEnum;
import liquibase.database.jvm.JdbcConnection;
import liquibase.logging.core.NoOpLogService;
import liquibase.resource.DirectoryResourceAccessor;
import liquibase.ui.LoggerUIService;

/** The normalized database that the classic route starts from. */
record OperationalDatabase(JdbcSession session) {
    /** Rows go in batches and as text, for the server to read like literals. Liquibase takes a database for a catalog. */
    static final Map<String, String> DRIVER_OPTIONS = Map.of(
            "stringtype", "unspecified",
            "reWriteBatchedInserts", "true",
            "rewriteBatchedStatements", "true",
            "databaseTerm", "CATALOG");

    private static final int BATCH_ROWS = 2_000;

    /** Applies the folder's {@code changelog.sql}. */
    void migrate(Path folder) {
        Map<String, Object> quietly =
                Map.of(Scope.Attr.logService.name(), new NoOpLogService(), Scope.Attr.ui.name(), new LoggerUIService());
        System.setProperty("liquibase.analytics.enabled", "false");
        session.with(connection -> {
            try {
                Scope.child(quietly, () -> {
                    Liquibase liquibase = new Liquibase(
                            "changelog.sql", new DirectoryResourceAccessor(folder), new JdbcConnection(connection));
                    liquibase.setShowSummary(UpdateSummaryEnum.OFF);
                    liquibase.update();
                });
                return connection;
            } catch (Exception e) {
                throw new StarloomException(
                        ErrorCode.DATABASE_REFUSED,
                        "Cannot apply %s. Name an empty database of the kind that it is for. %s"
                                .formatted(folder.resolve("changelog.sql"), e.getMessage()),
                        e);
            }
        });
    }

    /** Once, and whole or not at all. The changelog's tag then says from which files. */
    void fill(Split split) {
        session.begin();
        List<String> tags =
                session.list("SELECT tag FROM DATABASECHANGELOG WHERE tag IS NOT NULL", row -> row.getString(1));
        if (tags.isEmpty()) {
            split.tables().forEach(table -> System.err.println(table + ": " + insert(split, table) + " rows"));
            session.execute("UPDATE DATABASECHANGELOG SET tag = " + literal(split.fingerprint()));
        } else if (!tags.contains(split.fingerprint())) {
            throw new StarloomException(
                    ErrorCode.TABLE_TAKEN, "The database \"oltp\" was filled from other files. Name an empty one.");
        }
        session.commit();
    }

    private long insert(Split split, String table) {
        String from = "FROM oltp." + identifier(table);
        List<String> columns = split.duck().list("DESCRIBE " + from, row -> row.getString(1));
        String sql = "INSERT INTO %s (%s) VALUES (%s)"
                .formatted(
                        session.dialect().quote(table),
                        columns.stream().map(session.dialect()::quote).collect(joining(", ")),
                        String.join(", ", Collections.nCopies(columns.size(), "?")));
        return split.duck()
                .query(
                        "SELECT CAST(COLUMNS(*) AS VARCHAR) " + from,
                        List.of(),
                        rows -> session.with(connection -> {
                            try (PreparedStatement insert = connection.prepareStatement(sql)) {
                                long count = 0;
                                while (rows.next()) {
                                    for (int column = 1; column <= columns.size(); column++) {
                                        insert.setString(column, rows.getString(column));
                                    }
                                    insert.addBatch();
                                    if (++count % BATCH_ROWS == 0) {
                                        insert.executeBatch();
                                    }
                                }
                                insert.executeBatch();
                                return count;
                            }
                        }));
    }
}
