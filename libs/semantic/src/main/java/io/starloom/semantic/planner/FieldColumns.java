package io.starloom.semantic.planner;

import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fields as the columns of a node's one input, and as what they sort by. */
final class FieldColumns {
    private FieldColumns() {}

    static Scalar of(Field field) {
        return Scalar.column(field.name(), field.type());
    }

    static List<Scalar> of(List<Field> fields) {
        return fields.stream().map(FieldColumns::of).toList();
    }

    static List<Output> outputs(List<Field> fields) {
        return outputs(fields, FieldColumns::of);
    }

    static List<Output> outputs(List<Field> fields, Function<Field, Scalar> values) {
        return fields.stream()
                .map(field -> values.apply(field).as(field.name()))
                .toList();
    }

    /** What sorts as the field's values do: month names, weekdays and bands have an order of their own. */
    static Scalar position(Field field, Scalar value) {
        if (field.order().isEmpty()) {
            return value;
        }
        Scalar order = Scalar.join(
                Type.TEXT,
                "[",
                ", ",
                "]",
                field.order().stream().map(Scalar::constant).toList());
        Scalar text = field.type().equals(Type.TEXT) ? value : Scalar.apply(Type.TEXT, "CAST(%s AS VARCHAR)", value);
        return Scalar.apply(Type.INTEGER, "list_position(%s, %s)", order, text);
    }

    /** Values that the field's own order lacks come after those that it has. */
    static Stream<SortKey> sortKeys(Field field, Scalar value, boolean descending) {
        return Stream.of(position(field, value), value).distinct().map(key -> new SortKey(key, descending));
    }

    static <T> List<T> concat(List<? extends T> first, List<? extends T> then) {
        return Stream.<T>concat(first.stream(), then.stream()).toList();
    }
}
