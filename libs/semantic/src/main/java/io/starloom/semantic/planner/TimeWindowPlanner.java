package io.starloom.semantic.planner;

import io.starloom.model.Measure;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.PlanNode.Project;
import io.starloom.semantic.plan.PlanNode.Window;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.MeasureTerm;
import io.starloom.semantic.resolve.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Plans what functions of time add to an aggregate: the cells that they bring, and values over other periods. */
record TimeWindowPlanner(PlanBuilder plan, MeasureTerm.Aggregated term, CellSet aggregated) {

    /** The cells in which the term has facts, in the periods that the filters allow, up to its fact's last. */
    List<CellSet> cells() {
        if (keys().isEmpty()) {
            return List.of(aggregated);
        }
        CellSet cells = aggregated;
        for (EvaluationContext.TimeOffset offset : context().offsets()) {
            CellSet spine = TimeSpine.plan(plan, term.rows(), offset.role());
            PlanNode inTime = spine.joinTo(Join.Kind.SEMI, cells.step(), cells);
            cells = plan.cells("cells up to the last period", keys(), new Project(inTime, cells.outputs(keys())));
        }
        return term.window().isEmpty() ? List.of(cells) : List.of(cells, laterPeriods());
    }

    /** For each combination of the other fields, every period from its first one with facts. */
    private CellSet laterPeriods() {
        List<Field> timeline = timeline();
        CellSet spine = TimeSpine.plan(plan, term.rows(), timeline.get(0).role());
        List<Field> others = keysBut(spine.keys());
        CellSet series =
                plan.cells("series", others, others.isEmpty() ? new PlanNode.OneRow() : aggregated.distinct(others));
        Function<Field, Scalar> values = field -> (others.contains(field) ? series : spine).column(field);
        PlanNode all = new Join(Join.Kind.CROSS, series.step(), spine.step(), List.of());
        Scalar soFar =
                upToThisPeriod(Scalar.apply(Type.INTEGER, "count(%s)", aggregated.column(timeline.get(0))), values);
        return plan.cells(
                "cells from the first period",
                keys(),
                new Window(
                        aggregated.joinTo(Join.Kind.LEFT, all, values),
                        FieldColumns.outputs(keys(), values),
                        List.of(Scalar.test("%s > 0", soFar))));
    }

    /** The term's measure for each of the cells that has a value. */
    CellSet values(CellSet cells) {
        return term.window().isEmpty() ? aggregated : runningTotal(cells);
    }

    /** That a row, which has a column for each of the term's fields, is among those that this cell takes. */
    static List<Scalar> isTakenBy(MeasureTerm.Aggregated term, List<Predicate.Comparison> cell) {
        EvaluationContext context = term.rows().context();
        List<Field> timeline =
                term.window().map(window -> context.timeline(window.role())).orElse(List.of());
        List<Predicate.Comparison> exact = cell.stream()
                .filter(part -> context.fields().contains(part.field()) && !timeline.contains(part.field()))
                .toList();
        List<Scalar> tests = new ArrayList<>(PredicatePlanner.plan(exact, FieldColumns::of));
        if (!timeline.isEmpty()) {
            tests.add(Scalar.test(
                    "%s <= %s", period(timeline, FieldColumns::of), period(timeline, field -> valueIn(cell, field))));
        }
        return tests;
    }

    /** The measure over each cell's rows and those of all earlier periods. */
    private CellSet runningTotal(CellSet cells) {
        FactMeasure measure = term.measure();
        UnaryOperator<Scalar> window = function -> upToThisPeriod(function, FieldColumns::of);
        Scalar column = Scalar.column(measure.column(), measure.type());
        // Where the periods' own values are enough, the window runs over those, and not over every fact.
        PlanNode parts = switch (measure.measure().aggregate()) {
            case SUM, COUNT, MIN, MAX -> aggregated.step();
            case AVG, MEDIAN, COUNT_DISTINCT -> AggregatePlanner.arguments(plan, term.rows(), List.of(measure));
        };
        Scalar value = measure.measure().aggregate() == Measure.Aggregate.COUNT
                ? window.apply(Scalar.apply(Type.INTEGER, "sum(%s)", column))
                : AggregatePlanner.aggregate(measure, window);
        List<PlanNode.Output> keys = FieldColumns.outputs(keys());
        // A cell with no rows of its own takes part as an empty one, and so carries the earlier value on.
        PlanNode withEmptyCells = new PlanNode.Union(
                List.of(
                        new Project(parts, FieldColumns.concat(keys, List.of(column.as(measure.column())))),
                        new Project(cells.step(), keys)),
                false);
        return plan.cells(
                "running " + measure.measure().name(),
                keys(),
                new Window(
                        withEmptyCells,
                        FieldColumns.concat(keys, List.of(value.as(measure.column()))),
                        List.of(WindowFunctions.isFirst(FieldColumns.of(keys()), List.of()))));
    }

    private Scalar upToThisPeriod(Scalar function, Function<Field, Scalar> values) {
        List<Field> timeline = timeline();
        return new Scalar.Over(
                function,
                keysBut(timeline).stream().map(values).toList(),
                timeline.stream()
                        .map(field -> SortKey.ascending(FieldColumns.position(field, values.apply(field))))
                        .toList());
    }

    private static Scalar period(List<Field> timeline, Function<Field, Scalar> values) {
        return Scalar.join(
                Type.NULL,
                "row(",
                ", ",
                ")",
                timeline.stream()
                        .map(field -> FieldColumns.position(field, values.apply(field)))
                        .toList());
    }

    private static Scalar valueIn(List<Predicate.Comparison> cell, Field field) {
        Literal value = cell.stream()
                .filter(part -> part.field().equals(field))
                .findFirst()
                .orElseThrow()
                .values()
                .get(0);
        return value.equals(Literal.NULL) ? Scalar.nullValue() : new Scalar.Parameter(value);
    }

    private List<Field> timeline() {
        return context().timeline(term.window().orElseThrow().role());
    }

    private List<Field> keysBut(List<Field> fields) {
        return keys().stream().filter(key -> !fields.contains(key)).toList();
    }

    private List<Field> keys() {
        return aggregated.keys();
    }

    private EvaluationContext context() {
        return term.rows().context();
    }
}
