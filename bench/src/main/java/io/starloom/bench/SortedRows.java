package io.starloom.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;

/** A query's rows as text, in an order that does not depend on who gave them. */
record SortedRows(List<String> rows) {
    SortedRows {
        rows = rows.stream().sorted().toList();
    }

    static SortedRows of(Connection database, String sql) throws SQLException {
        return new SortedRows(TestDatabase.rows(database, sql));
    }

    /** From the API's JSON. */
    static SortedRows of(JsonNode answer) {
        return new SortedRows(answer.get("rows")
                .valueStream()
                .map(row -> row.valueStream().map(JsonNode::asText).collect(Collectors.joining("|")))
                .toList());
    }

    /** A sum of no rows is one row in SQL and may be none in the API, so it counts as none. */
    private List<String> filled() {
        return rows.stream().filter(row -> !row.equals("null")).toList();
    }

    void mustEqual(SortedRows right, String contender) {
        if (!filled().equals(right.filled())) {
            List<String> wrong = rows.stream()
                    .filter(row -> !right.rows.contains(row))
                    .limit(3)
                    .toList();
            throw new IllegalStateException("%s gave %d rows where %d are right, and these are wrong: %s"
                    .formatted(contender, rows.size(), right.rows.size(), wrong));
        }
    }
}
