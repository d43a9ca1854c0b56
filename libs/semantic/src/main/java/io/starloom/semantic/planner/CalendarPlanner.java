package io.starloom.semantic.planner;

import io.starloom.model.CalendarDimension;
import io.starloom.model.CalendarField;
import io.starloom.model.CalendarField.Period;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.FactSelection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans the calendars that functions of time need: ones that are offset, and time spines. */
final class CalendarPlanner {
    private static final String MOMENT = "moment";
    private static final Scalar A_MOMENT = new Scalar.ColumnRef("", MOMENT, Type.TIMESTAMP);

    private CalendarPlanner() {}

    /** The role's calendar, with each surrogate key beside these columns of a later time, which it need not hold. */
    static PlanNode withOffsets(
            PlanBuilder plan, RolePath role, List<EvaluationContext.TimeOffset> offsets, List<String> columns) {
        CalendarDimension calendar = (CalendarDimension) role.dimension();
        List<Period> periods = offsets.stream()
                .filter(offset -> Field.key(offset.role()).equals(Field.key(role.name())))
                .map(EvaluationContext.TimeOffset::period)
                .toList();
        PlanNode rows = plan.scan(calendar.table());
        if (periods.isEmpty()) {
            return rows;
        }
        PlanNode.Output key =
                new Scalar.ColumnRef("", calendar.surrogateKey(), Type.INTEGER).as(calendar.surrogateKey());
        Scalar time = new Scalar.ColumnRef(
                "", calendar.finest().column(), calendar.finest().type());
        StringBuilder name = new StringBuilder(calendar.name());
        for (Period period : periods) {
            name.append(", a ").append(period.name().toLowerCase(Locale.ROOT)).append(" later");
            rows = new PlanNode.Filter(
                    new PlanNode.Project(rows, List.of(key, later(time, period).as(MOMENT))),
                    List.of(Scalar.test("%s IS NOT NULL", A_MOMENT)));
            time = A_MOMENT;
        }
        List<PlanNode.Output> fields =
                columns.stream().map(column -> valueAtMoment(column).as(column)).toList();
        return plan.step(name.toString(), new PlanNode.Project(rows, FieldColumns.concat(List.of(key), fields)));
    }

    private static Scalar later(Scalar time, Period period) {
        return switch (period) {
            case MOMENT ->
                new Scalar.Over(
                        Scalar.apply(Type.TIMESTAMP, "lead(%s)", time), List.of(), List.of(SortKey.ascending(time)));
            // The same week and weekday of the next year. Week 53 moves to week 52, as 29 February moves to the 28th.
            case WEEK_YEAR ->
                Scalar.apply(
                        Type.TIMESTAMP,
                        "%1$s + to_weeks(CASE WHEN week(%1$s) = 53 THEN 52 ELSE week(make_date(isoyear(%1$s), 12, 28)) END)",
                        time);
            case MINUTE, HOUR, DAY, WEEK, MONTH, QUARTER, YEAR ->
                Scalar.apply(Type.TIMESTAMP, "%s + INTERVAL 1 " + period, time);
        };
    }

    /**
     * The periods that the selection's fields and filters on this calendar allow, from its fact's first to its last,
     * whether anything happened in them or not. Its keys are those fields; with none, it has one row or no row.
     */
    static CellSet timeSpine(PlanBuilder plan, FactSelection rows, String roleName) {
        RolePath role = rows.star().role(roleName).orElseThrow();
        EvaluationContext context = rows.context().on(roleName);
        Function<Field, Scalar> values = field -> valueAtMoment(field.column());
        PlanNode allowed =
                new PlanNode.Filter(moments(plan, rows, role), PredicatePlanner.plan(context.filters(), values));
        List<PlanNode.Output> keys = context.fields().isEmpty()
                ? List.of(Scalar.test("TRUE").as("has a period"))
                : FieldColumns.outputs(context.fields(), values);
        return plan.cells(
                "periods of " + rows.fact().name() + " on " + role.name(),
                context.fields(),
                new PlanNode.Aggregate(allowed, keys, List.of()));
    }

    /** At least one time in each of those periods. A calendar has gaps, so most are counted out and not read from it. */
    private static PlanNode moments(PlanBuilder plan, FactSelection rows, RolePath role) {
        EvaluationContext context = rows.context().on(role.name());
        CellSet range = timeRange(plan, rows.star(), role);
        Scalar first = range.column("first", Type.TIMESTAMP);
        Scalar last = range.column("last", Type.TIMESTAMP);
        List<PlanNode> moments = new ArrayList<>();
        if (!periodsOf(context.fields()).contains(Period.MOMENT)) {
            Period step = Collections.min(Stream.concat(Stream.of(Period.DAY), periodsOf(context.mentioned()).stream())
                    .filter(period -> period != Period.MOMENT)
                    .toList());
            Scalar series = Scalar.apply(
                    Type.TIMESTAMP,
                    "generate_series(date_trunc('" + step + "', %s), %s, INTERVAL 1 " + step + ")",
                    first,
                    last);
            moments.add(new PlanNode.Project(
                    new PlanNode.Join(
                            PlanNode.Join.Kind.CROSS, range.step(), new PlanNode.Unnest(series, MOMENT), List.of()),
                    List.of(A_MOMENT.as(MOMENT))));
        }
        if (periodsOf(context.mentioned()).contains(Period.MOMENT)) {
            Scalar time = new Scalar.ColumnRef("", CalendarField.TIME.column(), Type.TIMESTAMP);
            Stream.of(List.<EvaluationContext.TimeOffset>of(), context.offsets())
                    .map(offsets -> withOffsets(plan, role, offsets, List.of(CalendarField.TIME.column())))
                    .distinct()
                    .map(calendar -> new PlanNode.Join(
                            PlanNode.Join.Kind.INNER,
                            calendar,
                            range.step(),
                            List.of(Scalar.test("%s BETWEEN %s AND %s", time, first, last))))
                    .forEach(inRange -> moments.add(new PlanNode.Project(inRange, List.of(time.as(MOMENT)))));
        }
        return new PlanNode.Union(moments, false);
    }

    /** The first and the last time that any row of the fact has in the role. */
    private static CellSet timeRange(PlanBuilder plan, Star star, RolePath role) {
        StarJoin join = new StarJoin(plan, star);
        Scalar time = join.value(star.key(role).get(0)).to(Type.TIMESTAMP);
        List<PlanNode.Output> ends = List.of(
                Scalar.apply(Type.TIMESTAMP, "min(%s)", time).as("first"),
                Scalar.apply(Type.TIMESTAMP, "max(%s)", time).as("last"));
        return plan.cells(
                "range of " + star.fact().orElseThrow().name() + " on " + role.name(),
                List.of(),
                new PlanNode.Aggregate(join.where(List.of()), List.of(), ends));
    }

    private static List<Period> periodsOf(List<Field> fields) {
        return fields.stream()
                .map(field -> CalendarField.ofColumn(field.column()).period())
                .toList();
    }

    private static Scalar valueAtMoment(String column) {
        return new Scalar.CalendarValue(CalendarField.ofColumn(column), A_MOMENT);
    }
}
