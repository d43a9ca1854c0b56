package io.starloom.semantic.resolve;

import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.query.FilterOperator;
import io.starloom.semantic.catalog.Field;
import java.util.List;
import java.util.stream.Stream;

/** A test of fields' values. Filters, the cell of a drill-through and row policies are all this one tree. */
public sealed interface Predicate {
    /** The fields that it tests. */
    Stream<Field> fields();

    /** Its values can be compared with its field. */
    record Comparison(Field field, FilterOperator operator, List<Literal> values) implements Predicate {
        @Override
        public Stream<Field> fields() {
            return Stream.of(field);
        }
    }

    /** With no parts, it holds. */
    record AllOf(List<Predicate> parts) implements Predicate {
        @Override
        public Stream<Field> fields() {
            return parts.stream().flatMap(Predicate::fields);
        }
    }

    /** With no parts, it fails. */
    record AnyOf(List<Predicate> parts) implements Predicate {
        @Override
        public Stream<Field> fields() {
            return parts.stream().flatMap(Predicate::fields);
        }
    }
}
