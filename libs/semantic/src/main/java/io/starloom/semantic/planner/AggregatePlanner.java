package io.starloom.semantic.planner;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Names;
import io.starloom.model.Type;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.FactSelection;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Plans the rows of one fact that count, and its measures over them. Each fact is aggregated alone. */
final class AggregatePlanner {
    private AggregatePlanner() {}

    /** The measures, for each cell that has rows. */
    static CellSet aggregate(PlanBuilder plan, FactSelection selection, Collection<FactMeasure> measures) {
        List<Field> keys = selection.context().fields();
        List<Output> values = measures.stream()
                .map(measure -> aggregate(measure, UnaryOperator.identity()).as(measure.column()))
                .toList();
        return plan.cells(
                selection.fact().name() + " measures",
                keys,
                new PlanNode.Aggregate(arguments(plan, selection, measures), FieldColumns.outputs(keys), values));
    }

    /** The rows that count, with the selection's fields and a column for what each measure aggregates. */
    static PlanNode arguments(PlanBuilder plan, FactSelection selection, Collection<FactMeasure> measures) {
        List<Output> arguments = measures.stream()
                .map(measure -> argument(measure).as(measure.column()))
                .toList();
        return plan.step(selection.fact().name() + " rows", rows(plan, selection, arguments));
    }

    /** The rows that count, with the selection's fields and these outputs from its fact's table. */
    static PlanNode rows(PlanBuilder plan, FactSelection selection, List<Output> more) {
        EvaluationContext context = selection.context();
        StarJoin join = new StarJoin(
                plan, selection.star(), context.offsets(), plan.pointInTime().currentVersions());
        List<Output> outputs = FieldColumns.concat(join.outputs(context.fields()), more);
        if (selection.semiAdditiveAlong().isEmpty()) {
            return new PlanNode.Project(join.where(join.tests(context.filters())), outputs);
        }
        // The end of a series is found within the calendar's fields and filters alone. The others apply afterwards.
        String along = selection.semiAdditiveAlong().get();
        EvaluationContext calendar = context.on(along);
        List<Scalar> before = join.tests(calendar.filters());
        List<Scalar> after = FieldColumns.concat(
                List.of(isEndOfSeries(selection, join, calendar.fields())),
                join.tests(context.filters().stream()
                        .filter(filter -> !calendar.filters().contains(filter))
                        .toList()));
        return new PlanNode.Window(join.where(before), outputs, after);
    }

    private static Scalar isEndOfSeries(FactSelection selection, StarJoin join, List<Field> period) {
        Fact fact = selection.fact();
        List<Scalar> series = fact.snapshot().orElseThrow().series().stream()
                .map(role -> join.column(
                        BookkeepingColumns.keyOf(Names.find(fact.roles(), role).orElseThrow()), Type.TEXT))
                .toList();
        Scalar time = join.column(BookkeepingColumns.TIME, Type.TIMESTAMP);
        Scalar end = Scalar.apply(
                Type.TIMESTAMP, selection.overTime() == Measure.OverTime.LAST ? "max(%s)" : "min(%s)", time);
        List<Scalar> partition =
                FieldColumns.concat(series, period.stream().map(join::value).toList());
        return Scalar.test("%s = %s", time, new Scalar.Over(end, partition, List.of()));
    }

    /** One row, with the {@code first} and the {@code last} time that the rows have. */
    static PlanNode timeRange(PlanNode rows, Scalar time) {
        List<Output> ends = List.of(
                Scalar.apply(Type.TIMESTAMP, "min(%s)", time).as("first"),
                Scalar.apply(Type.TIMESTAMP, "max(%s)", time).as("last"));
        return new PlanNode.Aggregate(rows, List.of(), ends);
    }

    /** What a measure aggregates, in a row of its fact's table. */
    static Scalar argument(FactMeasure measure) {
        return measure.measure().argument().isEmpty()
                ? Scalar.constant(1)
                : new Scalar.ColumnRef(measure.fact().table(), measure.measure().name(), measure.stored())
                        .to(measure.input());
    }

    /**
     * The measure over its column of {@link #arguments}.
     *
     * @param over makes a window function of an aggregate one, or leaves it as it is
     */
    static Scalar aggregate(FactMeasure measure, UnaryOperator<Scalar> over) {
        Scalar column = Scalar.column(measure.column(), measure.input());
        Function<String, Scalar> of = syntax -> over.apply(Scalar.apply(measure.type(), syntax, column));
        return switch (measure.measure().aggregate()) {
            case SUM -> of.apply("sum(%s)");
            case AVG -> of.apply("avg(%s)");
            case MIN -> of.apply("min(%s)");
            case MAX -> of.apply("max(%s)");
            case COUNT -> of.apply("count(%s)");
            case COUNT_DISTINCT -> of.apply("count(DISTINCT %s)");
            // DuckDB's median() goes through a double, and cuts off the half between two decimals.
            case MEDIAN ->
                new Scalar.Widened(
                        Scalar.apply(
                                Type.NULL,
                                "%s * 0.5::DECIMAL(19,1) - %s * 0.5::DECIMAL(19,1)",
                                of.apply("quantile_disc(%s, 0.5)"),
                                of.apply("quantile_disc(-%s, 0.5)")),
                        measure.type());
        };
    }
}
