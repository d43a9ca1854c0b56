package io.starloom.semantic.planner;

import static java.util.stream.Collectors.toMap;

import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.QueryPlan;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.PointInTime;
import io.starloom.semantic.resolve.Predicate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the steps of one plan, and is the only way for a planner to read a table. */
final class PlanBuilder {
    private final SemanticModel model;
    private final RowPolicy policy;
    private final PointInTime pointInTime;
    private final Map<PlanNode, String> names;

    PlanBuilder(SemanticModel model, RowPolicy policy, PointInTime pointInTime) {
        this(model, policy, pointInTime, new LinkedHashMap<>());
    }

    private PlanBuilder(SemanticModel model, RowPolicy policy, PointInTime pointInTime, Map<PlanNode, String> names) {
        this.model = model;
        this.policy = policy;
        this.pointInTime = pointInTime;
        this.names = names;
    }

    SemanticModel model() {
        return model;
    }

    PointInTime pointInTime() {
        return pointInTime;
    }

    /** The rows of a table that the policy allows. */
    PlanNode scan(String table) {
        Predicate allowed = policy.byTable().get(table);
        if (allowed == null) {
            return new PlanNode.Scan(table);
        }
        // A policy is tested against the rows as they are stored, whatever else the caller may see or has asked for.
        StarJoin stored =
                new StarJoin(new PlanBuilder(model, RowPolicy.ALL_ROWS, PointInTime.NOW, names), model.table(table));
        PlanNode rows = stored.where(List.of(stored.test(allowed)));
        return step(
                "visible " + table,
                new PlanNode.Project(rows, List.of(new Scalar.AllColumns(stored.centre()).as(table))));
    }

    /** Names a node. One that is equal to an earlier step is that step. */
    PlanNode.StepRef step(String name, PlanNode definition) {
        return new PlanNode.StepRef(names.computeIfAbsent(definition, absent -> unused(name)));
    }

    /** A step that has at most one row for each combination of the keys' values. */
    CellSet cells(String name, List<Field> keys, PlanNode definition) {
        return new CellSet(step(name, definition), keys);
    }

    private String unused(String wanted) {
        String name = wanted;
        for (int number = 2; names.values().stream().anyMatch(name::equalsIgnoreCase); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    QueryPlan build(PlanNode root, List<SortKey> order) {
        return new QueryPlan(
                names.entrySet().stream().collect(toMap(Map.Entry::getValue, Map.Entry::getKey)), root, order);
    }
}
