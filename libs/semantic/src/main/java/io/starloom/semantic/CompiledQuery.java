package io.starloom.semantic;

import static java.util.stream.Collectors.joining;

import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.QueryPlan;
import io.starloom.semantic.sql.SqlRenderer;
import java.util.List;

/**
 * The statements that answer a question, each of which gives these columns.
 *
 * @param levels the cells, and then each level of totals
 * @param notes what a reader must know so as not to misread the answer
 */
public record CompiledQuery(List<Field> columns, List<Level> levels, List<String> notes) {

    /** One statement. In a level of totals, the columns that are rolled up are NULL. */
    public record Level(List<String> rolledUp, QueryPlan plan, Paging paging) {
        /** It gives one row more than the page has, if more follow. */
        public BoundSql sql() {
            return BoundSql.of(this::render);
        }

        /** Counts the rows of all pages. */
        public BoundSql count() {
            return BoundSql.of(renderer -> "SELECT count(*) FROM (" + renderer.render(plan) + ")");
        }

        private String render(SqlRenderer renderer) {
            return renderer.render(plan) + paging.clause();
        }

        private String comment() {
            return rolledUp.isEmpty()
                    ? ""
                    : "-- Totals over " + String.join(", ", rolledUp).replaceAll("\\R", " ") + "\n";
        }
    }

    static CompiledQuery of(List<Field> columns, QueryPlan plan, Paging paging, List<String> notes) {
        return new CompiledQuery(columns, List.of(new Level(List.of(), plan, paging)), notes);
    }

    /** All of the statements as one text for people to read, with one numbering of their parameters. */
    public BoundSql script() {
        return BoundSql.of(renderer -> levels.stream()
                .map(level -> level.comment() + level.render(renderer) + ";")
                .collect(joining("\n\n")));
    }
}
