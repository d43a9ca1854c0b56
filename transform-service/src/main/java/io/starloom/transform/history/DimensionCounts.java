package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.rpc.transform.DimensionReport;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import java.util.List;

/** A dimension's part of the run's report. A version is known by its surrogate key. */
final class DimensionCounts {
    private final BuildContext context;
    private final DimensionLayout layout;
    private final StoredTable table;
    private final String surrogateKey;
    private final DimensionReport.Builder report;

    DimensionCounts(BuildContext context, DimensionLayout layout, StoredTable table) {
        this.context = context;
        this.layout = layout;
        this.table = table;
        this.surrogateKey = identifier(layout.dimension().surrogateKey());
        this.report = context.report()
                .addDimensionsBuilder()
                .setDimension(layout.dimension().name());
    }

    /** Compares some members' stored versions with those that take their place. */
    void compare(String before, String after, List<PlanColumn> parentKeys) {
        TableComparison comparison = new TableComparison(table.storedColumns(), table.columns());
        // A version that merely ends, because the next one begins, was not wrong.
        SqlTemplate counts = sql("""
                SELECT count(*) FILTER (WHERE NOT coalesce(${sameTracked} AND was.date_from = now.date_from AND (was.date_to IS NULL OR was.date_to = now.date_to), FALSE)) AS repaired,
                       count(*) FILTER (WHERE now.${key} IS NOT NULL AND NOT (${sameValues})) AS changed,
                       count(*) FILTER (WHERE was.is_current AND ended._member IS NOT NULL) AS closed
                FROM (${before}) was
                LEFT JOIN (${after}) now ON now.${key} = was.${key}
                LEFT JOIN (SELECT _member FROM ${versions} GROUP BY _member HAVING NOT bool_or(is_current)) ended ON ended._member = was._member
                WHERE was.${key} <> 0
                """)
                .with("sameTracked", PlanColumn.same(comparison.shared(layout.tracked()), "was", "now"))
                .with(
                        "sameValues",
                        PlanColumn.same(
                                comparison.shared(PlanColumn.concat(layout.values(), parentKeys)), "was", "now"))
                .with("key", surrogateKey)
                .with("before", comparison.was(before))
                .with("after", comparison.now(after))
                .with("versions", after);
        context.plan()
                .askOne(
                        layout.table() + ": changes",
                        counts,
                        row -> report.setVersionsRepaired(row.number("repaired"))
                                .setVersionsChanged(row.number("changed"))
                                .setMembersClosed(row.number("closed")));
    }

    /** Counts the finished table, and gives its relation back. */
    String count(String rows) {
        long before = Math.max(table.storedRows() - 1, 0);
        SqlTemplate counts = sql("""
                SELECT count(*) - 1 AS versions, count(*) FILTER (WHERE ${key} > ${last}) AS added, max(${key}) AS highest
                FROM ${rows}
                """)
                .with("key", surrogateKey)
                .with("last", context.lastKey(layout.table()))
                .with("rows", rows);
        context.plan().askOne(layout.table() + ": counts", counts, row -> {
            report.setVersions(row.number("versions"))
                    .setVersionsAdded(row.number("added"))
                    .setVersionsRemoved(before + row.number("added") - row.number("versions"));
            context.usedKey(layout.table(), row.number("highest"));
        });
        return rows;
    }
}
