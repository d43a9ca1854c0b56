package io.starloom.semantic.resolve;

import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Star;
import java.util.Optional;

/** The rows of one fact that count in a context. Of a semi-additive measure, those are the ends of its series. */
public record FactSelection(Star star, Measure.OverTime overTime, EvaluationContext context) {

    public static FactSelection of(FactMeasure measure, EvaluationContext context) {
        boolean snapshot = measure.fact().snapshot().isPresent();
        return new FactSelection(
                measure.star(), snapshot ? measure.measure().overTime() : Measure.OverTime.ALL, context);
    }

    public Fact fact() {
        return star.fact().orElseThrow();
    }

    /** The calendar role along which its rows are levels, and are not added up. */
    public Optional<String> semiAdditiveAlong() {
        return fact().snapshot().filter(any -> overTime != Measure.OverTime.ALL).map(Fact.Snapshot::along);
    }
}
