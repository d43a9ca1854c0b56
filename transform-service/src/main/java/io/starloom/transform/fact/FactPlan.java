package io.starloom.transform.fact;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.Template.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Bookkeeping;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Type;
import io.starloom.transform.history.Members;
import io.starloom.transform.history.References;
import io.starloom.transform.plan.Column;
import io.starloom.transform.plan.Draft;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.Selection;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.plan.Template;
import io.starloom.transform.source.Origin;
import io.starloom.transform.source.SourceColumns;
import io.starloom.transform.source.StagedSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plans one fact: adds and removes rows, and moves those whose members' history changed. */
public final class FactPlan {
    private final Draft draft;
    private final Plan plan;
    private final String name;
    private final StagedSource source;
    private final boolean timed;
    private final References roles;
    private final Column surrogateKey;
    private final List<Column> keys;
    private final List<Column> incomingColumns;
    private final List<Column> columns;
    private final Optional<Grain> grain;
    private final StoredTable table;
    private final FactCounts counts;
    private final FactComparison comparison;
    private final Optional<PreviousFact> previous;

    public FactPlan(
            Draft draft,
            Fact fact,
            StagedSource source,
            Map<String, Members> members,
            Optional<PreviousFact> previous) {
        this.draft = draft;
        this.plan = draft.plan();
        this.name = fact.table();
        this.source = source;
        this.timed = source.source().isTimed();
        this.roles = new References(draft, name, fact.roles(), members);
        this.surrogateKey = Column.of(fact.surrogateKey(), Type.INTEGER);
        this.keys = roles.keys(source.columns());
        List<Column> content = Column.concat(values(fact, source.columns()), keys);
        List<Column> origin = Origin.COLUMNS.stream()
                .map(column -> timed || !column.name().equals(Bookkeeping.TIME)
                        ? column
                        : new Column(column.name(), column.type(), column.empty()))
                .toList();
        this.incomingColumns = Column.concat(content, origin, RowIdentity.columns(fact, source.columns()));
        this.columns = Column.concat(List.of(surrogateKey), roles.columns(), content, origin);
        this.grain = fact.grain().isEmpty()
                ? Optional.empty()
                : Optional.of(new Grain(draft, fact, source, content, origin));
        this.table = draft.table(name, columns);
        this.counts = new FactCounts(draft, fact);
        this.comparison = new FactComparison(fact, source.columns(), table, content, roles.columns());
        this.previous = previous;
    }

    private static List<Column> values(Fact fact, SourceColumns source) {
        Map<String, Column> columns = new LinkedHashMap<>();
        fact.attributes()
                .forEach(attribute -> columns.put(
                        attribute.name(), Column.of(attribute.name(), source.compile(attribute.expression()))));
        for (Measure measure : fact.measures()) {
            measure.argument()
                    .map(argument ->
                            measure.aggregate().needsNumbers() ? source.number(argument) : source.compile(argument))
                    .ifPresent(value -> columns.put(measure.name(), Column.of(measure.name(), value)));
        }
        return List.copyOf(columns.values());
    }

    public void plan() {
        Optional<String> incoming = source.added()
                .map(added -> plan.view(
                        name + ": incoming",
                        sql("SELECT ${columns}\nFROM ${added}")
                                .with("columns", Column.definitions(incomingColumns))
                                .with("added", added)));
        String rows;
        if (incoming.isPresent() && (draft.fromScratch() || !source.source().incremental())) {
            rows = replace(
                    grain.map(picker -> picker.pickAll(incoming.get()).added()).orElse(incoming.get()));
            counts.count(rows, table.storedRows(), 0, Optional.empty());
        } else {
            if (incoming.isEmpty()) {
                grain.ifPresent(Grain::idle);
            }
            Optional<Changes> changes = incoming.map(added -> new Changes(added, source.withdrawn()))
                    .map(offered -> grain.map(picker -> picker.pickAgain(offered, table.stored()))
                            .orElse(offered));
            Optional<String> moved = roles.affected(table::stored, timed)
                    .map(affected -> moved(affected, Origin.among(changes.flatMap(Changes::removed))));
            rows = changes.isEmpty() && moved.isEmpty() ? table.reuse() : patch(changes, moved);
            counts.count(rows, table.storedRows(), draft.lastKey(name), moved);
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

    private Template numbered(String rows, String pointed, long lastKey) {
        return sql("""
                SELECT ${last} + _number AS ${key}, ${columns}
                FROM (${pointed}) pointed
                """)
                .with("last", lastKey)
                .with("key", surrogateKey.quoted())
                .with("columns", Column.names(columns.subList(1, columns.size())))
                .with("pointed", RowNumbers.of(plan, name, rows, pointed));
    }

    /** The stored rows that stay and now point elsewhere, with their file and their new surrogate keys. */
    private String moved(Template affected, Selection removed) {
        String suspects = plan.keep(
                name + ": suspects",
                sql("""
                SELECT _file, _time, ${columns}, ${were}
                FROM (${affected}) affected ${staying}
                """)
                        .with("columns", Column.names(Column.concat(List.of(surrogateKey), keys)))
                        .with("were", roles.columns().stream().map(role -> role.quoted() + " AS " + was(role)))
                        .with("affected", affected)
                        .with("staying", removed.except("affected")));
        return plan.keep(
                name + ": moved",
                sql("""
                SELECT _file, ${columns}
                FROM (${pointed}) pointed
                WHERE ${differs}
                """)
                        .with("columns", Column.names(Column.concat(List.of(surrogateKey), roles.columns())))
                        .with("pointed", roles.resolve(name + ": suspects", suspects, timed))
                        .with(
                                "differs",
                                roles.columns().stream()
                                        .map(role -> role.quoted() + " <> " + was(role))
                                        .collect(joining(" OR "))));
    }

    private static String was(Column role) {
        return identifier("_was_" + role.name());
    }

    private String patch(Optional<Changes> changes, Optional<String> moved) {
        Selection removed = Origin.among(changes.flatMap(Changes::removed));
        List<Template> stale = new ArrayList<>();
        stale.add(table.filesOf(removed));
        moved.ifPresent(rows -> stale.add(sql("SELECT _file FROM ${moved}").with("moved", rows)));

        String taken = table.take(Template.unionAll(stale));
        List<Template> rows = new ArrayList<>();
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
            rows.add(numbered(some.added(), pointed, draft.lastKey(name)));
            some.removed()
                    .ifPresent(origins -> counts.compare(
                            comparison.ofPatch(taken + " JOIN " + origins + " USING (_load, _line)", pointed)));
        });
        return table.patch(Template.unionAll(rows));
    }
}
