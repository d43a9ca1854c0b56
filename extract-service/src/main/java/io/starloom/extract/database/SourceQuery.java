package io.starloom.extract.database;

import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcSession;
import io.starloom.jdbc.SourceType;
import java.util.List;
import java.util.Optional;

/**
 * A table or a query, with the columns that it gives.
 *
 * @param from what to select from
 * @param query the user's own, if it is one
 */
record SourceQuery(
        JdbcSession session, String from, Optional<String> query, List<ResultColumn> columns, List<String> primaryKey) {
    static SourceQuery ofTable(JdbcSession session, String table, List<String> primaryKey) {
        return new SourceQuery(session, table, Optional.empty(), columns(session, table), primaryKey);
    }

    static SourceQuery ofQuery(JdbcSession session, String query) {
        String from = "(" + query + "\n) AS q";
        List<ResultColumn> columns = columns(session, from).stream()
                .map(column ->
                        column.withType(session.dialect().typeInQuery(session, query, column.place(), column.type())))
                .toList();
        return new SourceQuery(session, from, Optional.of(query), columns, List.of());
    }

    private static List<ResultColumn> columns(JdbcSession session, String from) {
        return session.stream(
                "SELECT * FROM " + from + " LIMIT 0", rows -> ResultColumn.of(session.dialect(), rows.getMetaData()));
    }

    List<ResultColumn> readable() {
        return columns.stream()
                .filter(column -> !column.is(SourceType.Kind.LEFT_OUT))
                .toList();
    }

    /** The user's own query runs as it was written, unless its rows must be filtered or a column converted. */
    String sql(Optional<String> condition) {
        String where = condition.map(test -> " WHERE " + test).orElse("");
        if (query.isPresent()
                && readable().stream().allMatch(column -> select(column).equals(quoted(column)))) {
            return condition.isEmpty() ? query.get() : "SELECT * FROM " + from + where;
        }
        // Keeping the order could stop the server from using an index for the condition.
        String rows = query.filter(text -> condition.isEmpty())
                .map(text -> session.dialect().orderedSubquery(session, text) + " AS q")
                .orElse(from);
        return "SELECT " + columns.stream().map(this::select).collect(joining(", ")) + " FROM " + rows + where;
    }

    private String select(ResultColumn column) {
        return column.is(SourceType.Kind.LEFT_OUT)
                ? "NULL"
                : session.dialect().selectWhole(quoted(column), column.type());
    }

    private String quoted(ResultColumn column) {
        return session.dialect().quote(column.header());
    }
}
