package io.starloom.jdbc;

import java.util.List;

/**
 * A table or a view that an input can name.
 *
 * @param listed whether it is offered for a draft, as a view, a partition and another database's table are not
 */
public record SourceTable(String schema, String table, boolean listed) {
    static List<SourceTable> list(JdbcSession session, String query) {
        return session.list(query, row -> new SourceTable(row.getString(1), row.getString(2), row.getBoolean(3)));
    }
}
