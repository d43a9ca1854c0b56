package io.starloom.semantic.planner;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.CalendarField;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.resolve.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives each filter operator its meaning. */
final class PredicatePlanner {
    private PredicatePlanner() {}

    static List<Scalar> plan(List<? extends Predicate> predicates, Function<Field, Scalar> values) {
        return predicates.stream().map(predicate -> plan(predicate, values)).toList();
    }

    static Scalar plan(Predicate predicate, Function<Field, Scalar> values) {
        if (predicate instanceof Predicate.AllOf all) {
            return combine(" AND ", "TRUE", plan(all.parts(), values));
        }
        if (predicate instanceof Predicate.AnyOf any) {
            return combine(" OR ", "FALSE", plan(any.parts(), values));
        }
        Predicate.Comparison comparison = (Predicate.Comparison) predicate;
        Scalar value = values.apply(comparison.field());
        List<Literal> operands = comparison.values();
        return switch (comparison.operator()) {
            case EQ, IN -> isAmong(value, operands);
            case NE, NOT_IN -> Scalar.test("(%s) IS NOT TRUE", isAmong(value, operands));
            case LT -> compare("%s < %s", comparison, value);
            case LE -> compare("%s <= %s", comparison, value);
            case GT -> compare("%s > %s", comparison, value);
            case GE -> compare("%s >= %s", comparison, value);
            case BETWEEN -> compare("%s BETWEEN %s AND %s", comparison, value);
            case CONTAINS ->
                Scalar.test(
                        "contains(lower(%s), lower(%s))", value.to(Type.TEXT), new Scalar.Parameter(operands.get(0)));
            case IS_NULL -> Scalar.test("%s IS NULL", value);
            case NOT_NULL -> Scalar.test("%s IS NOT NULL", value);
        };
    }

    private static Scalar combine(String operator, String ofNone, List<Scalar> tests) {
        return switch (tests.size()) {
            case 0 -> Scalar.test(ofNone);
            case 1 -> tests.get(0);
            default -> Scalar.join(Type.BOOLEAN, "(", operator, ")", tests);
        };
    }

    private static Scalar isAmong(Scalar value, List<Literal> members) {
        List<Scalar> known = members.stream()
                .filter(member -> !member.equals(Literal.NULL))
                .<Scalar>map(Scalar.Parameter::new)
                .toList();
        List<Scalar> tests = new ArrayList<>();
        if (known.size() == 1) {
            tests.add(Scalar.test("%s = %s", value, known.get(0)));
        } else if (!known.isEmpty()) {
            tests.add(Scalar.test("%s IN %s", value, Scalar.join(value.type(), "(", ", ", ")", known)));
        }
        if (members.contains(Literal.NULL)) {
            tests.add(Scalar.test("%s IS NULL", value));
        }
        return combine(" OR ", "FALSE", tests);
    }

    private static Scalar compare(String syntax, Predicate.Comparison comparison, Scalar value) {
        Field field = comparison.field();
        boolean ownOrder =
                comparison.values().stream().allMatch(bound -> field.order().contains(bound.text()));
        // As text, UNKNOWN would be later than every month.
        Scalar known = field.column().equals(CalendarField.YEAR_MONTH.column())
                        && field.type().equals(Type.TEXT)
                ? Scalar.apply(Type.TEXT, "nullif(%s, %s)", value, Scalar.constant(BookkeepingColumns.UNKNOWN))
                : value;
        List<Scalar> operands = Stream.concat(
                        Stream.of(known), comparison.values().stream().map(Scalar.Parameter::new))
                .map(operand -> ownOrder ? FieldColumns.position(field, operand) : operand)
                .toList();
        return new Scalar.Apply(syntax, Type.BOOLEAN, operands);
    }
}
