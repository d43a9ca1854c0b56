package io.starloom.semantic.planner;

import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.Scalar;
import java.util.List;
import java.util.function.Function;

/** A step that has a column named as each of its keys, and at most one row for each combination of their values. */
record CellSet(PlanNode.StepRef step, List<Field> keys) {

    Scalar column(String name, Type type) {
        return new Scalar.ColumnRef(step.name(), name, type);
    }

    Scalar column(Field field) {
        return column(field.name(), field.type());
    }

    List<Scalar> columns(List<Field> fields) {
        return fields.stream().map(this::column).toList();
    }

    List<PlanNode.Output> outputs(List<Field> fields) {
        return FieldColumns.outputs(fields, this::column);
    }

    /** The combinations of some of its keys. */
    PlanNode distinct(List<Field> fields) {
        return new PlanNode.Aggregate(step, FieldColumns.outputs(fields), List.of());
    }

    /** Joins this to rows that hold the other's columns, on this one's keys. NULL is a value like any other. */
    PlanNode joinTo(Join.Kind kind, PlanNode rows, CellSet other) {
        return joinTo(kind, rows, other::column);
    }

    PlanNode joinTo(Join.Kind kind, PlanNode rows, Function<Field, Scalar> values) {
        List<Scalar> conditions = keys.stream()
                .map(key -> Scalar.test("%s IS NOT DISTINCT FROM %s", column(key), values.apply(key)))
                .toList();
        return new Join(kind, rows, step, conditions);
    }
}
