package io.starloom.transform.fact;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Type;
import io.starloom.transform.history.BuiltDimension;
import io.starloom.transform.history.SurrogateKeyLookup;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.source.Lineage;
import io.starloom.transform.source.SourceColumns;
import io.starloom.transform.source.StagedSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plans one fact: adds and removes rows, and moves those whose members' history changed. */
public final class FactPlan {
    private final BuildContext context;
    private final Plan plan;
    private final String name;
    private final StagedSource source;
    private final boolean timed;
    private final SurrogateKeyLookup roles;
    private final PlanColumn surrogateKey;
    private final List<PlanColumn> keys;
    private final List<PlanColumn> incomingColumns;
    private final List<PlanColumn> columns;
    private final Optional<GrainDeduplicator> grain;
    private final StoredTable table;
    private final FactCounts counts;
    private final FactComparison comparison;
    private final Optional<PreviousFact> previous;

    public FactPlan(
            BuildContext context,
            Fact fact,
            StagedSource source,
            Map<String, BuiltDimension> members,
            Optional<PreviousFact> previous) {
        this.context = context;
        this.plan = context.plan();
        this.name = fact.table();
        this.source = source;
        this.timed = source.source().isTimed();
        this.roles = new SurrogateKeyLookup(context, name, fact.roles(), members);
        this.surrogateKey = PlanColumn.of(fact.surrogateKey(), Type.INTEGER);
        this.keys = roles.keys(source.columns());
        List<PlanColumn> content = PlanColumn.concat(values(fact, source.columns()), keys);
        List<PlanColumn> lineageColumns = Lineage.COLUMNS.stream()
                .map(column -> timed || !column.name().equals(BookkeepingColumns.TIME)
                        ? column
                        : new PlanColumn(column.name(), column.type(), column.empty()))
                .toList();
        this.incomingColumns = PlanColumn.concat(content, lineageColumns, RowIdentity.columns(fact, source.columns()));
        this.columns = PlanColumn.concat(List.of(surrogateKey), roles.columns(), content, lineageColumns);
        this.grain = fact.grain().isEmpty()
                ? Optional.empty()
                : Optional.of(new GrainDeduplicator(context, fact, source, content, lineageColumns));
        this.table = context.table(name, columns);
        this.counts = new FactCounts(context, fact);
        this.comparison = new FactComparison(fact, source.columns(), table, content, roles.columns());
        this.previous = previous;
    }

    private static List<PlanColumn> values(Fact fact, SourceColumns source) {
        Map<String, PlanColumn> columns = new LinkedHashMap<>();
        fact.attributes()
                .forEach(attribute -> columns.put(
                        attribute.name(), PlanColumn.of(attribute.name(), source.compile(attribute.expression()))));
        for (Measure measure : fact.measures()) {
            measure.argument()
                    .map(argument ->
                            measure.aggregate().needsNumbers() ? source.number(argument) : source.compile(argument))
                    .ifPresent(value -> columns.put(measure.name(), PlanColumn.of(measure.name(), value)));
        }
        return List.copyOf(columns.values());
    }

    public void plan() {
        Optional<String> incoming = source.added()
                .map(added -> plan.view(
                        name + ": incoming",
                        sql("SELECT ${columns}\nFROM ${added}")
                                .with("columns", PlanColumn.definitions(incomingColumns))
                                .with("added", added)));
        String rows;
        if (incoming.isPresent() && (context.fromScratch() || !source.source().incremental())) {
            rows = replace(grain.map(
                            deduplicator -> deduplicator.pickAll(incoming.get()).added())
                    .orElse(incoming.get()));
            counts.count(rows, table.storedRows(), 0, Optional.empty());
        } else {
            if (incoming.isEmpty()) {
                grain.ifPresent(GrainDeduplicator::idle);
            }
            Optional<FactChanges> changes = incoming.map(added -> new FactChanges(added, source.withdrawn()))
                    .map(offered -> grain.map(deduplicator -> deduplicator.pickAgain(offered, table.stored()))
                            .orElse(offered));
            Optional<String> moved = roles.affected(table::stored, timed)
                    .map(affected -> moved(affected, Lineage.among(changes.flatMap(FactChanges::removed))));
            rows = changes.isEmpty() && moved.isEmpty() ? table.reuse() : patch(changes, moved);
            counts.count(rows, table.storedRows(), context.lastKey(name), moved);
        }
        roles.requireMembers(rows);
    }

    private String replace(String rows) {
        String pointed = pointed(rows);
        String written = table.replace(numbered(rows, pointed, 0));
        previous.filter(before -> table.storedRows() > 0)
                .ifPresent(before -> counts.compare(comparison.ofWhole(plan, before, pointed)));
        return written;
    }

    private String pointed(String rows) {
        return plan.view(name + ": pointed", roles.resolve(name + ": new rows", rows, timed));
    }

    private SqlTemplate numbered(String rows, String pointed, long lastKey) {
        return sql("""
                SELECT ${last} + _number AS ${key}, ${columns}
                FROM (${pointed}) pointed
                """)
                .with("last", lastKey)
                .with("key", surrogateKey.quoted())
                .with("columns", PlanColumn.names(columns.subList(1, columns.size())))
                .with("pointed", FactRowNumbers.of(plan, name, rows, pointed));
    }

    /** The stored rows that stay and now point elsewhere, with their file and their new surrogate keys. */
    private String moved(SqlTemplate affected, RowLookup removed) {
        String suspects = plan.materialize(
                name + ": suspects",
                sql("""
                SELECT _file, _time, ${columns}, ${were}
                FROM (${affected}) affected ${staying}
                """)
                        .with("columns", PlanColumn.names(PlanColumn.concat(List.of(surrogateKey), keys)))
                        .with("were", roles.columns().stream().map(role -> role.quoted() + " AS " + was(role)))
                        .with("affected", affected)
                        .with("staying", removed.except("affected")));
        return plan.materialize(
                name + ": moved",
                sql("""
                SELECT _file, ${columns}
                FROM (${pointed}) pointed
                WHERE ${differs}
                """)
                        .with("columns", PlanColumn.names(PlanColumn.concat(List.of(surrogateKey), roles.columns())))
                        .with("pointed", roles.resolve(name + ": suspects", suspects, timed))
                        .with(
                                "differs",
                                roles.columns().stream()
                                        .map(role -> role.quoted() + " <> " + was(role))
                                        .collect(joining(" OR "))));
    }

    private static String was(PlanColumn role) {
        return identifier("_was_" + role.name());
    }

    private String patch(Optional<FactChanges> changes, Optional<String> moved) {
        RowLookup removed = Lineage.among(changes.flatMap(FactChanges::removed));
        List<SqlTemplate> stale = new ArrayList<>();
        stale.add(table.filesOf(removed));
        moved.ifPresent(rows -> stale.add(sql("SELECT _file FROM ${moved}").with("moved", rows)));

        String taken = table.take(SqlTemplate.unionAll(stale));
        List<SqlTemplate> rows = new ArrayList<>();
        rows.add(sql("""
                SELECT ${columns}
                FROM ${taken} stored ${staying}${moved}
                """)
                .with(
                        "columns",
                        columns.stream()
                                .map(column ->
                                        moved.isPresent() && roles.columns().contains(column)
                                                ? "coalesce(" + column.in("moved") + ", " + column.in("stored")
                                                        + ") AS " + column.quoted()
                                                : column.in("stored")))
                .with("taken", taken)
                .with(
                        "moved",
                        moved.map(some -> "\nLEFT JOIN " + some + " moved USING (" + surrogateKey.quoted() + ")")
                                .orElse(""))
                .with("staying", removed.except("stored")));
        changes.ifPresent(some -> {
            String pointed = pointed(some.added());
            rows.add(numbered(some.added(), pointed, context.lastKey(name)));
            some.removed()
                    .ifPresent(lineage -> counts.compare(
                            comparison.ofPatch(taken + " JOIN " + lineage + " USING (_load, _line)", pointed)));
        });
        return table.patch(SqlTemplate.unionAll(rows));
    }
}
