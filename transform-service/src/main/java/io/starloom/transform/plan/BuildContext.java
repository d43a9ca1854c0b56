package io.starloom.transform.plan;

import static java.util.Objects.requireNonNull;

import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.Warehouse;
import io.starloom.rpc.transform.BuildReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The warehouse that a build is making: its plan, and the tables and the report that running the plan fills in. */
public final class BuildContext {
    private final Model model;
    private final Warehouse previous;
    private final boolean fromScratch;
    private final Plan plan = new Plan();
    private final BuildReport.Builder report = BuildReport.newBuilder();
    private final Map<String, Table> tables = new HashMap<>();
    private final Map<String, Table> state = new TreeMap<>();
    private final Map<String, Long> nextKeys;

    public BuildContext(Model model, Warehouse previous, boolean fromScratch, Map<String, Long> nextKeys) {
        this.model = model;
        this.previous = previous;
        this.fromScratch = fromScratch;
        this.nextKeys = new HashMap<>(nextKeys);
        report.setRebuilt(fromScratch);
    }

    public Model model() {
        return model;
    }

    public Plan plan() {
        return plan;
    }

    public BuildReport.Builder report() {
        return report;
    }

    /** Whether everything is derived anew, and no stored rows are built on. */
    public boolean fromScratch() {
        return fromScratch;
    }

    /** A dimension or a fact. */
    public StoredTable table(String name, List<PlanColumn> columns) {
        return new StoredTable(
                plan, name, columns, named(previous.getTablesList(), name), table -> tables.put(name, table));
    }

    /** A table that only later builds read. */
    public StoredTable state(String name, List<PlanColumn> columns) {
        return new StoredTable(
                plan, name, columns, named(previous.getStateList(), name), table -> state.put(name, table));
    }

    private static Table named(List<Table> tables, String name) {
        return tables.stream()
                .filter(table -> table.getName().equals(name))
                .findFirst()
                .orElse(Table.getDefaultInstance());
    }

    /** The highest surrogate key that a table ever had in any release. */
    public long lastKey(String table) {
        return nextKeys.getOrDefault(table, 1L) - 1;
    }

    public void usedKey(String table, long key) {
        nextKeys.merge(table, key + 1, Math::max);
    }

    public Map<String, Long> nextKeys() {
        return Map.copyOf(nextKeys);
    }

    /** Reports the rows of a query that has the columns {@code _example} and, in each row, their {@code _total}. */
    public void reportConflicts(String table, SqlTemplate query) {
        plan.ask(table + ": conflicts", query, rows -> {
            if (!rows.isEmpty()) {
                report.addConflictsBuilder()
                        .setTable(table)
                        .setCount(rows.get(0).number("_total"))
                        .addAllExamples(
                                rows.stream().map(row -> row.text("_example")).toList());
            }
        });
    }

    /** The warehouse, once the plan has run. */
    public Warehouse finish(String recipe) {
        Stream<String> order = Stream.concat(
                model.dimensions().stream().map(Dimension::table),
                model.facts().stream().map(Fact::table));
        return Warehouse.newBuilder()
                .addAllTables(order.map(name -> requireNonNull(tables.get(name), name))
                        .toList())
                .addAllState(state.values())
                .setRecipe(recipe)
                .build();
    }
}
