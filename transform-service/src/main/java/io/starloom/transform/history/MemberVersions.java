package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Role;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import java.util.stream.Stream;

/** Derives members' type 2 versions from all that was observed of them, and from their parents' versions. */
final class MemberVersions {
    private MemberVersions() {}

    /**
     * The spans in which a member's tracked values stay the same, from {@code _start} until {@code _end}.
     *
     * @param timeline events with {@code _closing}, of which the last in {@code order} counts at each time
     */
    static SqlTemplate spans(DimensionLayout layout, SqlTemplate timeline, String order) {
        Stream<String> changes = layout.tracked().stream()
                .map(column -> " OR lag(" + column.quoted() + ") OVER member IS DISTINCT FROM " + column.quoted());
        return sql("""
                WITH counted AS (
                  SELECT *
                  FROM (SELECT *, lead(_time) OVER (PARTITION BY _member ORDER BY _time, ${order}) AS _next_time
                        FROM (${timeline}) timeline) ordered
                  WHERE _next_time IS DISTINCT FROM _time),
                marked AS (
                  SELECT *,
                         lag(_closing) OVER member IS DISTINCT FROM _closing${changes} AS _starts,
                         max(CASE WHEN NOT _closing THEN _time END) OVER (PARTITION BY _member) = _time AS _latest
                  FROM counted
                  WINDOW member AS (PARTITION BY _member ORDER BY _time)),
                spans AS (
                  SELECT *, lead(_time) OVER (PARTITION BY _member ORDER BY _time) AS _end
                  FROM marked
                  WHERE _starts)
                SELECT spans._member, spans._time AS _start, spans._end, ${values}
                FROM spans
                JOIN marked latest ON latest._member = spans._member AND latest._latest
                WHERE NOT spans._closing
                """)
                .with("order", order)
                .with("timeline", timeline)
                .with("changes", changes.collect(joining()))
                .with(
                        "values",
                        layout.values().stream()
                                .map(column -> column.in(layout.tracked().contains(column) ? "spans" : "latest")));
    }

    /** The spans, cut again wherever a parent gets a version, and numbered. {@code _time} is each one's start. */
    static SqlTemplate cut(DimensionLayout layout, String spans, SurrogateKeyLookup parents) {
        StringBuilder cuts = new StringBuilder();
        for (Role role : layout.dimension().parents()) {
            parents.membersOf(role)
                    .filter(BuiltDimension::versioned)
                    .ifPresent(parent -> cuts.append('\n')
                            .append(sql("""
                    UNION
                    SELECT span._member, _start, parent.date_from
                    FROM ${spans} span
                    JOIN ${parent} parent ON parent._member = span.${key} AND parent.version > 1
                     AND parent.date_from > _start AND (_end IS NULL OR parent.date_from < _end)
                    """)
                                    .with("spans", spans)
                                    .with("parent", parent.table())
                                    .with("key", SurrogateKeyLookup.key(role))
                                    .render()));
        }
        return sql("""
                WITH cuts AS (SELECT _member, _start, _start AS _time FROM ${spans}${cuts})
                SELECT _member, _time,
                       row_number() OVER (PARTITION BY _member ORDER BY _time) AS version,
                       coalesce(lead(_time) OVER (PARTITION BY _member, _start ORDER BY _time), _end) AS date_to,
                       ${values}
                FROM cuts
                JOIN ${spans} USING (_member, _start)
                """)
                .with("spans", spans)
                .with("cuts", cuts.toString())
                .with("values", PlanColumn.names(layout.values()));
    }
}
