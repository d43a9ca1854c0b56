package io.starloom.semantic.catalog;

import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Names;
import io.starloom.model.Type;

/**
 * A measure of a fact, with the types that its table gives it.
 *
 * @param stored the type of the column that it aggregates
 */
public record FactMeasure(Star star, Measure measure, Type stored) {

    public Fact fact() {
        return star.fact().orElseThrow();
    }

    /** What the steps of a plan call it, which is never the name of a field. */
    public String column() {
        String name = measure.name();
        return Names.find(fact().attributes(), name).isPresent() ? name + " as a measure" : name;
    }

    public boolean counts() {
        return measure.aggregate() == Measure.Aggregate.COUNT
                || measure.aggregate() == Measure.Aggregate.COUNT_DISTINCT;
    }

    /** A column that has no values yet is stored as text, and one of booleans can be summed. */
    public Type input() {
        return measure.aggregate().needsNumbers() && !stored.isNumber() ? Type.INTEGER : stored;
    }

    public Type type() {
        Type input = input();
        return switch (measure.aggregate()) {
            case COUNT, COUNT_DISTINCT -> Type.INTEGER;
            case AVG -> Type.DOUBLE;
            case MIN, MAX -> input;
            case SUM -> input.kind() == Type.Kind.DECIMAL ? Type.decimalOf(Type.MAX_PRECISION, input.scale()) : input;
            // One more place, for the half between two values.
            case MEDIAN -> input.equals(Type.DOUBLE) ? input : Type.decimalOf(Type.MAX_PRECISION, input.scale() + 1);
        };
    }
}
