package io.starloom.semantic.planner;

import io.starloom.model.CalendarDimension;
import io.starloom.model.CalendarField;
import io.starloom.model.CalendarField.Period;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.PlanNode.Project;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.EvaluationContext.TimeOffset;
import java.util.List;
import java.util.Locale;

/** Plans a calendar on which each fact counts some periods later than it happened. */
final class OffsetCalendar {
    private static final String MOMENT = "moment";
    private static final Scalar A_MOMENT = Scalar.column(MOMENT, Type.TIMESTAMP);

    private OffsetCalendar() {}

    /** The role's calendar, with each surrogate key beside these columns of a later time, which it need not hold. */
    static PlanNode plan(PlanBuilder plan, RolePath role, List<TimeOffset> offsets, List<String> columns) {
        CalendarDimension calendar = (CalendarDimension) role.dimension();
        List<Period> periods = offsets.stream()
                .filter(offset -> Field.key(offset.role()).equals(Field.key(role.name())))
                .map(TimeOffset::period)
                .toList();
        PlanNode rows = plan.scan(calendar.table());
        if (periods.isEmpty()) {
            return rows;
        }
        Output key = Scalar.column(calendar.surrogateKey(), Type.INTEGER).as(calendar.surrogateKey());
        Scalar time =
                Scalar.column(calendar.finest().column(), calendar.finest().type());
        StringBuilder name = new StringBuilder(calendar.name());
        for (Period period : periods) {
            name.append(", a ").append(period.name().toLowerCase(Locale.ROOT)).append(" later");
            rows = new PlanNode.Filter(
                    new Project(rows, List.of(key, later(time, period).as(MOMENT))),
                    List.of(Scalar.test("%s IS NOT NULL", A_MOMENT)));
            time = A_MOMENT;
        }
        List<Output> fields = columns.stream()
                .map(column -> new Scalar.CalendarValue(CalendarField.ofColumn(column), A_MOMENT).as(column))
                .toList();
        return plan.step(name.toString(), new Project(rows, FieldColumns.concat(List.of(key), fields)));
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
}
