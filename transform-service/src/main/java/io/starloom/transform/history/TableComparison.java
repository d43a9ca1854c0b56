package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.sql.Typed;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes a table's rows comparable across two releases, whose columns may differ. Only the columns that both have take
 * part. One that changed its type is compared as a key would be, so 5 is still 5.00.
 */
public record TableComparison(List<PlanColumn> before, List<PlanColumn> after) {
    /** Those of these columns that both releases have. */
    public List<PlanColumn> shared(List<PlanColumn> columns) {
        return columns.stream()
                .filter(column ->
                        find(before, column).isPresent() && find(after, column).isPresent())
                .toList();
    }

    /** The shared columns of a relation of earlier rows. */
    public SqlTemplate was(String rows) {
        return select(before, after, rows);
    }

    /** The shared columns of a relation of new rows. */
    public SqlTemplate now(String rows) {
        return select(after, before, rows);
    }

    private static SqlTemplate select(List<PlanColumn> own, List<PlanColumn> others, String rows) {
        Stream<String> columns = own.stream()
                .flatMap(column -> find(others, column).stream()
                        .map(other -> other.type().equals(column.type()) ? column.quoted() : asText(column)));
        return sql("SELECT ${columns} FROM ${rows}").with("columns", columns).with("rows", rows);
    }

    private static String asText(PlanColumn column) {
        return MemberKey.of(List.of(new Typed(column.quoted(), column.type()))).sql() + " AS " + column.quoted();
    }

    private static Optional<PlanColumn> find(List<PlanColumn> columns, PlanColumn wanted) {
        return columns.stream()
                .filter(column -> column.name().equals(wanted.name()))
                .findFirst();
    }
}
