package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.literal;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Type;
import io.starloom.model.sql.Sql;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;

/** The columns that say when a dimension's row holds, and the row that always does. */
final class ValidityColumns {
    /** With the values of a row that has no history. */
    static final List<PlanColumn> ALWAYS = List.of(
            new PlanColumn(BookkeepingColumns.VERSION, Type.INTEGER, "1"),
            new PlanColumn(
                    BookkeepingColumns.DATE_FROM,
                    Type.TIMESTAMP,
                    Sql.literal(LocalDateTime.parse(BookkeepingColumns.BEGINNING))),
            new PlanColumn(BookkeepingColumns.DATE_TO, Type.TIMESTAMP, "CAST(NULL AS TIMESTAMP)"),
            new PlanColumn(BookkeepingColumns.IS_CURRENT, Type.BOOLEAN, "TRUE"));

    private ValidityColumns() {}

    /** Row 0 of a table whose first column is its surrogate key. */
    static SqlTemplate unknownRow(List<PlanColumn> columns) {
        return unknownRow(columns, List.of());
    }

    static SqlTemplate unknownRow(List<PlanColumn> columns, List<PlanColumn> parentKeys) {
        Stream<String> values = columns.stream().map(column -> {
            if (column.equals(columns.get(0)) || parentKeys.contains(column)) {
                return "0";
            }
            if (ALWAYS.contains(column)) {
                return column.value();
            }
            return column.type().equals(Type.TEXT) && !column.name().startsWith("_")
                    ? literal(BookkeepingColumns.UNKNOWN)
                    : column.empty();
        });
        return sql("SELECT ${values}").with("values", values);
    }
}
