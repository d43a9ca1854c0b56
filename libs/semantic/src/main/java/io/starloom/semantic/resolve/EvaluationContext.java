package io.starloom.semantic.resolve;

import io.starloom.model.CalendarField;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.Star;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a measure is grouped by and filtered on. An analytic function works its argument out in another context.
 *
 * @param offsets calendars on which each fact counts one period later than it happened
 */
public record EvaluationContext(List<Field> fields, List<Predicate> filters, List<TimeOffset> offsets) {
    public static final EvaluationContext EMPTY = new EvaluationContext(List.of(), List.of());

    public record TimeOffset(String role, CalendarField.Period period) {}

    public EvaluationContext(List<Field> fields, List<Predicate> filters) {
        this(fields, filters, List.of());
    }

    /** The fields that are grouped by or filtered on. */
    public List<Field> mentioned() {
        return Stream.concat(fields.stream(), filters.stream().flatMap(Predicate::fields))
                .distinct()
                .toList();
    }

    /** Only the groupings and filters on this role or field. */
    public EvaluationContext on(String role) {
        return only(field -> field.isUnder(role));
    }

    /** Without the groupings and filters on these roles or fields. */
    public EvaluationContext without(List<String> roles) {
        return only(field -> roles.stream().noneMatch(field::isUnder));
    }

    /** Only the groupings and filters on fields that this star has. */
    public EvaluationContext within(Star star) {
        return only(star::has);
    }

    EvaluationContext only(java.util.function.Predicate<Field> kept) {
        return new EvaluationContext(
                fields.stream().filter(kept).toList(),
                filters.stream()
                        .filter(filter -> filter.fields().allMatch(kept))
                        .toList(),
                offsets);
    }

    EvaluationContext alsoBy(List<Field> more) {
        return new EvaluationContext(
                Stream.concat(fields.stream(), more.stream()).distinct().toList(), filters, offsets);
    }

    EvaluationContext offset(TimeOffset offset) {
        return new EvaluationContext(
                fields,
                filters,
                Stream.concat(offsets.stream(), Stream.of(offset)).toList());
    }

    /** Its fields on this calendar, in the order that sorts their cells by time. */
    public List<Field> timeline(String role) {
        return on(role).fields.stream()
                .sorted(Comparator.comparingInt(
                        field -> CalendarField.MOST_SIGNIFICANT_FIRST.indexOf(CalendarField.ofColumn(field.column()))))
                .toList();
    }
}
