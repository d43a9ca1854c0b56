package io.starloom.semantic;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.Measure;
import io.starloom.model.Named;
import io.starloom.model.Type;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Builtin;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.expression.Operator;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.planner.MeasurePlanner;
import io.starloom.semantic.resolve.MeasureResolver;
import java.util.List;

/**
 * What a client needs to know to offer a measure.
 *
 * @param additive whether cells add up to their total, but along a snapshot's calendar
 * @param fields those that it can be asked by
 */
public record MeasureTraits(Field column, List<Star> facts, boolean additive, List<Field> fields) {

    /** Tries the measure with each of the candidate fields. */
    public static MeasureTraits of(SemanticModel model, String measure, List<Field> candidates) {
        List<Star> facts = model.factsOf(List.of(measure));
        List<Field> accepted = candidates.stream()
                .filter(field -> facts.stream().anyMatch(fact -> fact.has(field)))
                .filter(field -> succeeds(() -> MeasurePlanner.check(model, measure, field)))
                .toList();
        return new MeasureTraits(column(model, measure), facts, isAdditive(model, new Name(measure)), accepted);
    }

    private static Field column(SemanticModel model, String measure) {
        try {
            return MeasureResolver.column(model, measure);
        } catch (StarloomException refused) {
            return new Field("", measure, Type.TEXT);
        }
    }

    private static boolean succeeds(Runnable planning) {
        try {
            planning.run();
            return true;
        } catch (StarloomException refused) {
            return false;
        }
    }

    private static boolean isAdditive(SemanticModel model, Expression expression) {
        if (expression instanceof Name name) {
            Named measure = model.measure(name.name());
            return measure instanceof Measure own
                    ? own.aggregate() == Measure.Aggregate.SUM || own.aggregate() == Measure.Aggregate.COUNT
                    : isAdditive(model, ((CalculatedMeasure) measure).expression());
        }
        if (expression instanceof Expression.Operation operation) {
            return (operation.operator() == Operator.ADD || operation.operator() == Operator.SUBTRACT)
                    && operation.operands().stream().allMatch(operand -> isAdditive(model, operand));
        }
        return expression instanceof Call call && call.function() == Builtin.DHONDT;
    }
}
