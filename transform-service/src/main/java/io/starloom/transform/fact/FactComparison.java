package io.starloom.transform.fact;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Fact;
import io.starloom.model.Type;
import io.starloom.transform.history.TableComparison;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.source.Lineage;
import io.starloom.transform.source.PreviousSource;
import io.starloom.transform.source.SourceColumns;
import java.util.List;

/**
 * Compares the rows that a build takes out of a fact with those that it puts in. Each query counts the rows that came
 * back: all as {@code _kept}, and among them the {@code _changed} and the {@code _moved}.
 *
 * @param values the attributes, the measures and the roles' natural keys
 * @param pointers the roles' surrogate keys
 */
record FactComparison(
        Fact fact, SourceColumns source, StoredTable table, List<PlanColumn> values, List<PlanColumn> pointers) {
    /** For an increment. Both relations have the rows' {@linkplain RowIdentity identities}. */
    SqlTemplate ofPatch(String removed, String added) {
        List<PlanColumn> identity = RowIdentity.columns(fact, source);
        return byIdentity(new TableComparison(columns(), columns()), identity, compared(true), removed, added);
    }

    /** For a table that is written whole. The stored rows' identities are looked up in the batches that they are from. */
    SqlTemplate ofWhole(Plan plan, PreviousFact previous, String added) {
        PreviousSource earlier = previous.source();
        List<PlanColumn> compared = compared(earlier.source().eventTime().isPresent());
        List<PlanColumn> identity = RowIdentity.columns(fact, source);
        if (identity.isEmpty()
                || !RowIdentity.of(fact, source.source()).equals(RowIdentity.of(previous.fact(), earlier.source()))) {
            return byValues(new TableComparison(table.storedColumns(), columns()), compared, added);
        }
        List<PlanColumn> were = RowIdentity.columns(previous.fact(), earlier.columns());
        String removed = plan.view(
                fact.table() + ": replaced",
                sql("SELECT * FROM ${stored} JOIN ${identities} USING (_load, _line)")
                        .with("stored", table.stored())
                        .with("identities", earlier.select(plan, fact.table() + ": earlier identities", were)));
        return byIdentity(
                new TableComparison(PlanColumn.concat(table.storedColumns(), were), columns()),
                identity,
                compared,
                removed,
                added);
    }

    /** Those of new rows, which have no surrogate key of their own yet. */
    private List<PlanColumn> columns() {
        return PlanColumn.concat(values, pointers, Lineage.COLUMNS, RowIdentity.columns(fact, source));
    }

    /** A time that only tells when a row was loaded is none of its values. */
    private List<PlanColumn> compared(boolean hadEventTime) {
        return hadEventTime && source.source().eventTime().isPresent()
                ? PlanColumn.concat(values, List.of(PlanColumn.of(BookkeepingColumns.TIME, Type.TIMESTAMP)))
                : values;
    }

    private SqlTemplate byIdentity(
            TableComparison tables,
            List<PlanColumn> identity,
            List<PlanColumn> compared,
            String removed,
            String added) {
        return sql("""
                SELECT count(*) AS _kept,
                       count(*) FILTER (WHERE NOT (${sameValues})) AS _changed,
                       count(*) FILTER (WHERE ${sameValues} AND NOT (${samePointers})) AS _moved
                FROM (${added}) now
                JOIN (${removed}) was ON ${sameRow}
                """)
                .with("sameValues", PlanColumn.same(tables.shared(compared), "was", "now"))
                .with("samePointers", PlanColumn.same(tables.shared(pointers), "was", "now"))
                .with("added", tables.now(added))
                .with("removed", tables.was(removed))
                .with("sameRow", PlanColumn.same(identity, "was", "now"));
    }

    /** Equal rows cancel out, one for one. Of the few that are left, those with equal values have moved. */
    private SqlTemplate byValues(TableComparison tables, List<PlanColumn> compared, String added) {
        return sql("""
                WITH unequal AS (
                  SELECT ${values}${pointers}sum(_side) AS _net
                  FROM (SELECT ${values}${pointers}-1 AS _side FROM (${removed}) was
                        UNION ALL
                        SELECT ${values}${pointers}1 FROM (${added}) now) either
                  GROUP BY ALL
                  HAVING sum(_side) <> 0)
                SELECT ${stored} - coalesce(sum(greatest(_went - _came, 0)), 0) AS _kept, 0 AS _changed, sum(least(_went, _came)) AS _moved
                FROM (SELECT ${values}coalesce(sum(greatest(-_net, 0)), 0) AS _went, coalesce(sum(greatest(_net, 0)), 0) AS _came
                      FROM unequal
                      GROUP BY ALL) by_values
                """)
                .with("values", leading(tables.shared(compared)))
                .with("pointers", leading(tables.shared(pointers)))
                .with("removed", tables.was(table.stored()))
                .with("added", tables.now(added))
                .with("stored", table.storedRows());
    }

    /** The start of a select list, which may be empty. */
    private static String leading(List<PlanColumn> columns) {
        return PlanColumn.names(columns).map(name -> name + ", ").collect(joining());
    }
}
