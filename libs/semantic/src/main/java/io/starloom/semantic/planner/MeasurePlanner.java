package io.starloom.semantic.planner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import io.starloom.model.Type;
import io.starloom.model.expression.Expression;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.FactSelection;
import io.starloom.semantic.resolve.MeasureResolver;
import io.starloom.semantic.resolve.MeasureTerm;
import io.starloom.semantic.resolve.PointInTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Plans values for the cells of one context. It is a drill-across: facts meet only once each is aggregated. */
public final class MeasurePlanner {
    private final PlanBuilder plan;
    private final EvaluationContext context;
    private final Map<String, MeasureTerm> terms;
    private final Map<FactSelection, CellSet> aggregations = new HashMap<>();
    private final Set<CellSet> lookups = new LinkedHashSet<>();

    /** @param terms by the names of their columns */
    MeasurePlanner(PlanBuilder plan, EvaluationContext context, Map<String, MeasureTerm> terms) {
        this.plan = plan;
        this.context = context;
        this.terms = terms;
        // Measures that select the same rows share one pass over them.
        aggregates()
                .collect(groupingBy(
                        MeasureTerm.Aggregated::rows,
                        LinkedHashMap::new,
                        mapping(MeasureTerm.Aggregated::measure, toCollection(LinkedHashSet::new))))
                .forEach((rows, measures) -> aggregations.put(rows, AggregatePlanner.aggregate(plan, rows, measures)));
    }

    /** Refuses the measure, as a query would, unless it can be asked by the field. */
    public static void check(SemanticModel model, String measure, Field field) {
        EvaluationContext context = new EvaluationContext(List.of(field), List.of());
        MeasureTerm term = new MeasureResolver(model).resolve(measure, context, true);
        new MeasurePlanner(new PlanBuilder(model, RowPolicy.ALL_ROWS, PointInTime.NOW), context, Map.of(measure, term))
                .plan("answer");
    }

    /** The terms' values, for the cells that they bring. */
    CellSet plan(String name) {
        List<CellSet> sources = aggregates()
                .filter(MeasureTerm.Aggregated::bringsCells)
                .flatMap(term -> overTime(term).cells().stream())
                .distinct()
                .toList();
        return plan(name, sources.isEmpty() && !context.fields().isEmpty() ? cellsOfArguments() : sources);
    }

    /** The terms' values, for the cells that any of the sources has. A source may have more keys than the context. */
    CellSet plan(String name, List<CellSet> sources) {
        List<Field> keys = context.fields();
        CellSet cells = sources.size() == 1 && sources.get(0).keys().equals(keys)
                ? sources.get(0)
                : plan.cells(
                        "cells",
                        keys,
                        keys.isEmpty()
                                ? new PlanNode.OneRow()
                                : new PlanNode.Union(
                                        sources.stream()
                                                .map(source -> source.distinct(keys))
                                                .toList(),
                                        true));
        List<PlanNode.Output> outputs = new ArrayList<>(cells.outputs(keys));
        terms.forEach((column, term) -> outputs.add(value(term, cells).as(column)));
        lookups.remove(cells);
        PlanNode rows = cells.step();
        for (CellSet lookup : lookups) {
            rows = lookup.joinTo(PlanNode.Join.Kind.LEFT, rows, cells);
        }
        return plan.cells(name, keys, new PlanNode.Project(rows, outputs));
    }

    /** A total brings no cells. Asked for alone, it is given where its argument has facts. */
    private List<CellSet> cellsOfArguments() {
        List<CellSet> sources = terms.values().stream()
                .flatMap(MeasureTerm::named)
                .filter(measure -> context.fields().stream().allMatch(measure.star()::has))
                .map(measure -> AggregatePlanner.aggregate(
                        plan, FactSelection.of(measure, context.within(measure.star())), List.of(measure)))
                .distinct()
                .toList();
        if (sources.isEmpty()) {
            terms.forEach((asked, term) ->
                    term.named().forEach(measure -> MeasureResolver.requireFields(asked, measure, context.fields())));
            throw InvalidQuery.of(
                    String.join(", ", terms.keySet()) + " is computed from no fact, so it cannot be asked by "
                            + context.fields().get(0).name() + " alone. Ask for another measure with it.");
        }
        return sources;
    }

    private Scalar value(MeasureTerm term, CellSet cells) {
        if (term instanceof MeasureTerm.Aggregated aggregated) {
            FactMeasure measure = aggregated.measure();
            Scalar value = lookUp(overTime(aggregated).values(cells), measure.column(), measure.type());
            return measure.counts() ? Scalar.apply(Type.INTEGER, "coalesce(%s, 0)", value) : value;
        }
        if (term instanceof MeasureTerm.Derived derived) {
            Map<Expression, Scalar> operands = new LinkedHashMap<>();
            derived.operands().forEach((operand, own) -> operands.put(operand, value(own, cells)));
            return new Scalar.Formula(derived.expression(), operands, derived.type());
        }
        if (term instanceof MeasureTerm.SeatAllocation allocation) {
            return lookUp(
                    new SeatAllocationPlanner(plan, allocation).seatsWon(), SeatAllocationPlanner.NUMBER, Type.INTEGER);
        }
        return Scalar.nullValue().to(((MeasureTerm.Undefined) term).type());
    }

    private Scalar lookUp(CellSet values, String column, Type type) {
        lookups.add(values);
        return values.column(column, type);
    }

    private TimeWindowPlanner overTime(MeasureTerm.Aggregated term) {
        return new TimeWindowPlanner(plan, term, requireNonNull(aggregations.get(term.rows())));
    }

    private Stream<MeasureTerm.Aggregated> aggregates() {
        return terms.values().stream().flatMap(MeasureTerm::aggregates);
    }
}
