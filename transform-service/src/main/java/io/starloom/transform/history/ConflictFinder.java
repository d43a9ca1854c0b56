package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.literal;
import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import java.util.List;

/** Finds rows that should say the same and do not, in the form that {@code BuildContext.reportConflicts} takes. */
public final class ConflictFinder {
    private static final int EXAMPLES = 5;

    private ConflictFinder() {}

    /**
     * The groups of rows that differ in some column.
     *
     * @param subject SQL that names a group for people
     */
    public static SqlTemplate among(String rows, String group, String subject, List<PlanColumn> columns) {
        return sql("""
                SELECT ${subject} || ': ' || concat_ws('; ', ${differences}) AS _example, count(*) OVER () AS _total
                FROM ${rows} grouped
                GROUP BY ${group}
                HAVING ${any}
                ORDER BY ${group}
                LIMIT ${examples}
                """)
                .with("subject", subject)
                .with("differences", columns.stream().map(ConflictFinder::describe))
                .with("rows", rows)
                .with("group", group)
                .with("any", columns.stream().map(ConflictFinder::differs).collect(joining(" OR ")))
                .with("examples", EXAMPLES);
    }

    private static String differs(PlanColumn column) {
        return "(min(%1$s) <> max(%1$s) OR count(%1$s) NOT IN (0, count(*)))".formatted(column.quoted());
    }

    private static String describe(PlanColumn column) {
        return sql("""
                CASE WHEN ${differs} THEN ${name} || ' is "' || CAST(min(${column}) AS STRING) || '" and '
                  || CASE WHEN min(${column}) = max(${column}) THEN 'empty' ELSE '"' || CAST(max(${column}) AS STRING) || '"' END END
                """)
                .with("differs", differs(column))
                .with("name", literal(column.name().replaceFirst("^_key_", "")))
                .with("column", column.quoted())
                .render();
    }
}
