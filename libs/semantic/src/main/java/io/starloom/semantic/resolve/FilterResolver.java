package io.starloom.semantic.resolve;

import static java.util.Objects.requireNonNull;

import io.starloom.model.Names;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.query.FilterOperator;
import io.starloom.model.query.QueryFilter;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks a filter's operator and values against the field or measure that it is on. */
public record FilterResolver(ValueParser parser) {

    public static FilterResolver of(SemanticModel model) {
        return new FilterResolver(new ValueParser(model.model().timezone()));
    }

    public Predicate resolve(QueryFilter filter, Field field) {
        FilterOperator operator = FilterOperator.find(filter.op())
                .orElseThrow(() -> InvalidQuery.of("The filter on " + filter.field() + " has the op \"" + filter.op()
                        + "\". Choose from: " + String.join(", ", FilterOperator.words()) + "."));
        FilterOperator.Operand operand = operator.operand();
        String subject = "The filter " + operator + " on " + filter.field();
        List<@Nullable String> values = filter.values();
        if (operand == FilterOperator.Operand.NONE) {
            if (values.stream().anyMatch(Objects::nonNull)) {
                throw InvalidQuery.of(subject + " takes no value.");
            }
            return new Predicate.Comparison(field, operator, List.of());
        }
        if (!operand.allows(values.size())) {
            throw InvalidQuery.of(subject + " needs " + operand.inWords() + ", and has " + values.size() + ".");
        }
        if (!operand.allowsNull() && values.stream().anyMatch(Objects::isNull)) {
            throw InvalidQuery.of(subject + " cannot compare with null. Use is_null or not_null.");
        }
        List<Literal> literals = values.stream()
                .map(value -> operand == FilterOperator.Operand.TEXT
                        ? ValueParser.text(requireNonNull(value))
                        : parser.parse(field, value))
                .toList();
        if (operand.isOrdered()) {
            literals.forEach(bound -> requireInOrder(subject, field, bound.text()));
        }
        return new Predicate.Comparison(field, operator, literals);
    }

    /** That the field has this value, which may be NULL. */
    public Predicate.Comparison equal(Field field, @Nullable String value) {
        return new Predicate.Comparison(field, FilterOperator.EQ, List.of(parser.parse(field, value)));
    }

    /** Month names and bands would otherwise be compared by the alphabet, in which March is after April. */
    private static void requireInOrder(String subject, Field field, String bound) {
        if (field.type().equals(Type.TEXT)
                && !field.order().isEmpty()
                && !field.order().contains(bound)) {
            throw InvalidQuery.of(subject + " goes by that field's own order, which has no \"" + bound + "\". "
                    + Names.suggest(bound, field.order()));
        }
    }
}
