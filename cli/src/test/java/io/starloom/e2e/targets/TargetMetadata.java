package io.starloom.e2e.targets;

import io.starloom.jdbc.JdbcSession;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What a BI tool learns of a database through JDBC. */
record TargetMetadata(TestDatabase database) {
    private interface Question {
        ResultSet ask(DatabaseMetaData metadata, String catalog, String schema) throws SQLException;
    }

    List<String> tables() {
        return ask(
                (data, catalog, schema) -> data.getTables(catalog, schema, "%", new String[] {"TABLE", "VIEW"}),
                "TABLE_NAME");
    }

    List<String> columns(String table, String... facts) {
        return ask((data, catalog, schema) -> data.getColumns(catalog, schema, table, "%"), facts);
    }

    List<String> primaryKey(String table) {
        return ask((data, catalog, schema) -> data.getPrimaryKeys(catalog, schema, table), "COLUMN_NAME");
    }

    List<String> indexed(String table) {
        return ask((data, catalog, schema) -> data.getIndexInfo(catalog, schema, table, false, true), "COLUMN_NAME");
    }

    /** Each as its table, its column and the table that it refers to. */
    List<String> foreignKeys() {
        List<String> keys = new ArrayList<>();
        for (String table : tables()) {
            if (table.matches("(dim|fact)_.*")) {
                keys.addAll(ask(
                        (data, catalog, schema) -> data.getImportedKeys(catalog, schema, table),
                        "FKTABLE_NAME",
                        "FKCOLUMN_NAME",
                        "PKTABLE_NAME"));
            }
        }
        return keys;
    }

    private List<String> ask(Question question, String... facts) {
        try (Connection connection = database.connect()) {
            return JdbcSession.all(
                    question.ask(connection.getMetaData(), connection.getCatalog(), connection.getSchema()), row -> {
                        StringJoiner answer = new StringJoiner(" ");
                        for (String fact : facts) {
                            answer.add(row.getString(fact));
                        }
                        return answer.toString();
                    });
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
