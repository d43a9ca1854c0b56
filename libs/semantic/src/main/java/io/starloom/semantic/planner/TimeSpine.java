package io.starloom.semantic.planner;

import io.starloom.model.CalendarField;
import io.starloom.model.CalendarField.Period;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Aggregate;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.PlanNode.Project;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.FactSelection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans a row for each period of a calendar, for functions of time to bring their cells from. */
final class TimeSpine {
    private static final String MOMENT = "moment";
    private static final Scalar A_MOMENT = Scalar.column(MOMENT, Type.TIMESTAMP);

    private TimeSpine() {}

    /**
     * The periods that the selection's fields and filters on this calendar allow, from its fact's first to its last,
     * whether anything happened in them or not. Its keys are those fields; with none, it has one row or no row.
     */
    static CellSet plan(PlanBuilder plan, FactSelection rows, String roleName) {
        RolePath role = rows.star().role(roleName).orElseThrow();
        EvaluationContext context = rows.context().on(roleName);
        Function<Field, Scalar> values =
                field -> new Scalar.CalendarValue(CalendarField.ofColumn(field.column()), A_MOMENT);
        PlanNode allowed =
                new PlanNode.Filter(moments(plan, rows, role), PredicatePlanner.plan(context.filters(), values));
        List<Output> keys = context.fields().isEmpty()
                ? List.of(Scalar.test("TRUE").as("has a period"))
                : FieldColumns.outputs(context.fields(), values);
        return plan.cells(
                "periods of " + rows.fact().name() + " on " + role.name(),
                context.fields(),
                new Aggregate(allowed, keys, List.of()));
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
            moments.add(new Project(
                    new Join(Join.Kind.CROSS, range.step(), new PlanNode.Unnest(series, MOMENT), List.of()),
                    List.of(A_MOMENT.as(MOMENT))));
        }
        if (periodsOf(context.mentioned()).contains(Period.MOMENT)) {
            Scalar time = Scalar.column(CalendarField.TIME.column(), Type.TIMESTAMP);
            Stream.of(List.<EvaluationContext.TimeOffset>of(), context.offsets())
                    .map(offsets -> OffsetCalendar.plan(plan, role, offsets, List.of(CalendarField.TIME.column())))
                    .distinct()
                    .map(calendar -> new Join(
                            Join.Kind.INNER,
                            calendar,
                            range.step(),
                            List.of(Scalar.test("%s BETWEEN %s AND %s", time, first, last))))
                    .forEach(inRange -> moments.add(new Project(inRange, List.of(time.as(MOMENT)))));
        }
        return new PlanNode.Union(moments, false);
    }

    /** The first and the last time that any row of the fact has in the role. */
    private static CellSet timeRange(PlanBuilder plan, Star star, RolePath role) {
        StarJoin join = new StarJoin(plan, star);
        Scalar time = join.value(star.key(role).get(0)).to(Type.TIMESTAMP);
        return plan.cells(
                "range of " + star.fact().orElseThrow().name() + " on " + role.name(),
                List.of(),
                AggregatePlanner.timeRange(join.where(List.of()), time));
    }

    private static List<Period> periodsOf(List<Field> fields) {
        return fields.stream()
                .map(field -> CalendarField.ofColumn(field.column()).period())
                .toList();
    }
}
