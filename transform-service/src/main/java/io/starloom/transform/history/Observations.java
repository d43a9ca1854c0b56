package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Type;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.source.StagedSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a dimension was ever shown: what each member looked like, and when. Versions are always derived from
 * these and never from each other, which is why the order of their arrival cannot matter.
 */
final class Observations {
    // A row's place in the order of reading, as one number.
    private static final String POSITION = "_load * 1000000000000 + _line";

    private final BuildContext context;
    private final DimensionLayout layout;
    private final StagedSource source;
    private final List<PlanColumn> distinguishing;
    private final List<PlanColumn> columns;
    private final StoredTable store;
    private final Optional<String> incoming;

    Observations(BuildContext context, DimensionLayout layout, StagedSource source) {
        this.context = context;
        this.layout = layout;
        this.source = source;
        List<PlanColumn> parts =
                new ArrayList<>(List.of(layout.member(), PlanColumn.of(BookkeepingColumns.TIME, Type.TIMESTAMP)));
        if (!source.source().incremental()) {
            parts.add(PlanColumn.of("_seen", Type.TIMESTAMP));
        }
        if (layout.dimension().closeOnDelete()) {
            parts.add(PlanColumn.of("_delivery", Type.INTEGER));
            parts.add(new PlanColumn("_shown", Type.BOOLEAN, "_status = 'accepted'"));
        }
        if (source.columns().hasInstants()) {
            parts.add(PlanColumn.of("_instant", Type.TIMESTAMP));
        }
        this.distinguishing = PlanColumn.concat(parts, layout.values());
        this.columns = PlanColumn.concat(distinguishing, List.of(PlanColumn.of("_position", Type.INTEGER)));
        this.store = context.state(layout.table() + ": observations", columns);
        this.incoming = source.validated().map(this::observe);
        if (context.fromScratch()) {
            store.replace(sql("SELECT * FROM ${incoming}").with("incoming", incoming.orElseThrow()));
        } else {
            incoming.ifPresentOrElse(added -> store.patch(RowLookup.NONE, added), store::reuse);
        }
    }

    /** Those that this build brings. */
    Optional<String> incoming() {
        return incoming;
    }

    /** Of two observations at one time, the one that counts comes last in this order. */
    String readingOrder() {
        return source.source().incremental() ? "_position" : "_seen, _position";
    }

    /** The observations that are affected, or all. Checks and reports on them on the way. */
    String of(Optional<AffectedMembers> affected) {
        String all = identifier(layout.table() + ": observations");
        String chosen = affected.map(
                        some -> context.plan().materialize(layout.table() + ": observed", some.observations(all)))
                .orElse(all);
        String shown = layout.dimension().closeOnDelete() ? "(SELECT * FROM " + chosen + " WHERE _shown)" : chosen;
        incoming.ifPresent(added -> reportConflicts(shown, added));
        if (source.columns().hasInstants()) {
            RepeatedHourCheck.refuseSwaps(context, layout, shown);
        }
        return chosen;
    }

    private String observe(String validated) {
        // Without history only a member's first and last times matter, which spares keeping a row for each fact.
        boolean endsOnly = !layout.keepsHistory()
                && !source.columns().hasInstants()
                && source.source().eventTime().isPresent();
        String rows = context.plan()
                .view(
                        layout.table() + ": rows",
                        sql("""
                SELECT ${columns}, ${position} AS _position
                FROM ${validated}
                WHERE _status IN (${statuses})
                """)
                                .with("columns", PlanColumn.definitions(distinguishing))
                                .with("position", POSITION)
                                .with("validated", validated)
                                .with(
                                        "statuses",
                                        layout.dimension().closeOnDelete() ? "'accepted', 'rejected'" : "'accepted'"));
        SqlTemplate ends = sql("""
                JOIN (SELECT _member, min(_time) AS _first, max(_time) AS _last FROM ${rows} GROUP BY _member) ends USING (_member)
                WHERE _time IN (_first, _last)
                """).with("rows", rows);
        return context.plan()
                .materialize(
                        layout.table() + ": incoming",
                        sql("""
                SELECT ${columns}, max(_position) AS _position
                FROM ${rows} seen
                ${kept}
                GROUP BY ${columns}
                """)
                                .with("columns", PlanColumn.names(distinguishing))
                                .with("rows", rows)
                                .with("kept", endsOnly ? ends.render() : "WHERE _member IS NOT NULL"));
    }

    private void reportConflicts(String shown, String added) {
        List<PlanColumn> attributes =
                layout.values().subList(layout.key().size(), layout.values().size());
        if (!attributes.isEmpty()) {
            String subject = "_member || ' at ' || CAST(_time AS STRING)";
            String rows = sql("""
                    (SELECT * FROM ${shown} shown
                     SEMI JOIN (SELECT _member, _time FROM ${shown} shown GROUP BY _member, _time HAVING count(*) > 1) twice USING (_member, _time)
                     SEMI JOIN ${added} USING (_member, _time))
                    """).with("shown", shown).with("added", added).render();
            context.reportConflicts(layout.table(), ConflictFinder.among(rows, "_member, _time", subject, attributes));
        }
    }
}
