package io.starloom.transform.history;

import static io.starloom.transform.plan.Template.sql;

import io.starloom.model.Type;
import io.starloom.transform.plan.Column;
import io.starloom.transform.plan.Draft;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.Selection;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.plan.Template;
import java.util.List;

/** Gives a dimension's derived rows their surrogate keys, and stores them. */
final class DimensionTable {
    private final Draft draft;
    private final Layout layout;
    private final String name;
    private final boolean sameMembers;
    private final Column surrogateKey;
    private final List<Column> parentKeys;
    private final List<Column> columns;
    private final StoredTable table;
    private final DimensionCounts counts;

    /** See {@link Members}. */
    record Patched(String table, String changed) {}

    DimensionTable(Draft draft, Layout layout, References parents, boolean sameMembers) {
        this.draft = draft;
        this.layout = layout;
        this.name = layout.table();
        this.sameMembers = sameMembers;
        this.surrogateKey = Column.of(layout.dimension().surrogateKey(), Type.INTEGER);
        this.parentKeys = parents.columns();
        int fields = layout.dimension().fields().size();
        this.columns = Column.concat(
                List.of(surrogateKey),
                Validity.ALWAYS,
                layout.values().subList(0, fields),
                parentKeys,
                layout.values().subList(fields, layout.values().size()),
                List.of(layout.member(), Column.of("_inferred", Type.BOOLEAN)));
        this.table = draft.table(name, columns);
        this.counts = new DimensionCounts(draft, layout, table);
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
                .with("columns", Column.names(columns))
                .with("keyed", after)
                .with("unknown", Validity.unknownRow(columns, parentKeys))));
    }

    /** Replaces the rows that are touched, and rewrites only the files in which one differs. */
    Patched patch(Touched touched, String derived) {
        Plan plan = draft.plan();
        String before = plan.keep(name + ": before", touched.versions(stored()));
        String after = keyed(derived);
        String removed = plan.keep(name + ": removed", difference(before, after));
        String added = plan.keep(name + ": added", difference(after, before));
        String changed = plan.keep(
                name + ": changed",
                sql("""
                SELECT _member, min(${since}) AS _since
                FROM (SELECT * FROM ${removed} ANTI JOIN ${added} USING (${key})
                      UNION ALL
                      SELECT * FROM ${added} ANTI JOIN ${removed} USING (${key})) either
                GROUP BY _member
                """)
                        .with("since", Members.SINCE)
                        .with("key", surrogateKey.quoted())
                        .with("removed", removed)
                        .with("added", added));
        counts.compare(before, after, parentKeys);
        Selection gone = new Selection(removed, List.of(surrogateKey));
        return new Patched(counts.count(table.patch(gone, added)), changed);
    }

    private Template difference(String rows, String without) {
        return sql("SELECT ${columns} FROM ${rows}\nEXCEPT\nSELECT ${columns} FROM ${without}")
                .with("columns", Column.names(columns))
                .with("rows", rows)
                .with("without", without);
    }

    /** A version keeps the key that its member had from the same moment on. Others get keys that were never used. */
    private String keyed(String derived) {
        Template known = sameMembers
                ? sql("SELECT _member, ${since} AS _since, ${key} AS _tk FROM ${stored}")
                        .with("since", Members.SINCE)
                        .with("key", surrogateKey.quoted())
                        .with("stored", stored())
                : sql("SELECT '' AS _member, CAST(NULL AS TIMESTAMP) AS _since, 0 AS _tk");
        return draft.plan()
                .keep(
                        name + ": keyed",
                        sql("""
                SELECT coalesce(_tk, ${last} + row_number() OVER (PARTITION BY _tk IS NULL ORDER BY ${naturalKey}, version)) AS ${key},
                       derived.*
                FROM ${derived} derived
                LEFT JOIN (${known}) known ON known._member = derived._member AND known._since = ${since}
                """)
                                .with("last", draft.lastKey(name))
                                .with("naturalKey", Column.names(layout.key()))
                                .with("key", surrogateKey.quoted())
                                .with("derived", derived)
                                .with("known", known)
                                .with("since", Members.SINCE));
    }
}
