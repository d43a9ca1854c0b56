package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.Type;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import java.util.List;

/** Gives a dimension's derived rows their surrogate keys, and stores them. */
final class DimensionTable {
    private final BuildContext context;
    private final DimensionLayout layout;
    private final String name;
    private final boolean sameMembers;
    private final PlanColumn surrogateKey;
    private final List<PlanColumn> parentKeys;
    private final List<PlanColumn> columns;
    private final StoredTable table;
    private final DimensionCounts counts;

    /** See {@link BuiltDimension}. */
    record Patched(String table, String changed) {}

    DimensionTable(BuildContext context, DimensionLayout layout, SurrogateKeyLookup parents, boolean sameMembers) {
        this.context = context;
        this.layout = layout;
        this.name = layout.table();
        this.sameMembers = sameMembers;
        this.surrogateKey = PlanColumn.of(layout.dimension().surrogateKey(), Type.INTEGER);
        this.parentKeys = parents.columns();
        int fields = layout.dimension().fields().size();
        this.columns = PlanColumn.concat(
                List.of(surrogateKey),
                ValidityColumns.ALWAYS,
                layout.values().subList(0, fields),
                parentKeys,
                layout.values().subList(fields, layout.values().size()),
                List.of(layout.member(), PlanColumn.of("_inferred", Type.BOOLEAN)));
        this.table = context.table(name, columns);
        this.counts = new DimensionCounts(context, layout, table);
    }

    String stored() {
        return table.stored();
    }

    String reuse() {
        return counts.count(table.reuse());
    }

    String replace(String derived) {
        String after = keyed(derived);
        if (sameMembers) {
            counts.compare(stored(), after, parentKeys);
        }
        return counts.count(table.replace(sql("""
                SELECT ${columns} FROM ${keyed}
                UNION ALL
                ${unknown}
                ORDER BY 1
                """)
                .with("columns", PlanColumn.names(columns))
                .with("keyed", after)
                .with("unknown", ValidityColumns.unknownRow(columns, parentKeys))));
    }

    /** Replaces the rows that are affected, and rewrites only the files in which one differs. */
    Patched patch(AffectedMembers affected, String derived) {
        Plan plan = context.plan();
        String before = plan.materialize(name + ": before", affected.versions(stored()));
        String after = keyed(derived);
        String removed = plan.materialize(name + ": removed", difference(before, after));
        String added = plan.materialize(name + ": added", difference(after, before));
        String changed = plan.materialize(
                name + ": changed",
                sql("""
                SELECT _member, min(${since}) AS _since
                FROM (SELECT * FROM ${removed} ANTI JOIN ${added} USING (${key})
                      UNION ALL
                      SELECT * FROM ${added} ANTI JOIN ${removed} USING (${key})) either
                GROUP BY _member
                """)
                        .with("since", BuiltDimension.SINCE)
                        .with("key", surrogateKey.quoted())
                        .with("removed", removed)
                        .with("added", added));
        counts.compare(before, after, parentKeys);
        RowLookup gone = new RowLookup(removed, List.of(surrogateKey));
        return new Patched(counts.count(table.patch(gone, added)), changed);
    }

    private SqlTemplate difference(String rows, String without) {
        return sql("SELECT ${columns} FROM ${rows}\nEXCEPT\nSELECT ${columns} FROM ${without}")
                .with("columns", PlanColumn.names(columns))
                .with("rows", rows)
                .with("without", without);
    }

    /** A version keeps the key that its member had from the same moment on. Others get keys that were never used. */
    private String keyed(String derived) {
        SqlTemplate known = sameMembers
                ? sql("SELECT _member, ${since} AS _since, ${key} AS _tk FROM ${stored}")
                        .with("since", BuiltDimension.SINCE)
                        .with("key", surrogateKey.quoted())
                        .with("stored", stored())
                : sql("SELECT '' AS _member, CAST(NULL AS TIMESTAMP) AS _since, 0 AS _tk");
        return context.plan()
                .materialize(
                        name + ": keyed",
                        sql("""
                SELECT coalesce(_tk, ${last} + row_number() OVER (PARTITION BY _tk IS NULL ORDER BY ${naturalKey}, version)) AS ${key},
                       derived.*
                FROM ${derived} derived
                LEFT JOIN (${known}) known ON known._member = derived._member AND known._since = ${since}
                """)
                                .with("last", context.lastKey(name))
                                .with("naturalKey", PlanColumn.names(layout.key()))
                                .with("key", surrogateKey.quoted())
                                .with("derived", derived)
                                .with("known", known)
                                .with("since", BuiltDimension.SINCE));
    }
}
