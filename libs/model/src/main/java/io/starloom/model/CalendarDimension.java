package io.starloom.model;

import java.util.List;
import java.util.stream.Stream;

/** A dimension that is made from the times that facts and other dimensions refer to. */
public record CalendarDimension(String name, Caption caption, Grain grain, List<Hierarchy> hierarchies)
        implements Dimension {

    private static final List<String> DAY_FIELDS = List.of(
            "date", "year", "quarter", "month", "month_name", "year_month", "week", "week_year", "day", "weekday");
    private static final List<String> TIME_FIELDS = List.of("time", "hour", "minute");

    public enum Grain {
        DAY,
        MINUTE,
        SECOND;

        public List<String> fields() {
            return this == DAY
                    ? DAY_FIELDS
                    : Stream.concat(DAY_FIELDS.stream(), TIME_FIELDS.stream()).toList();
        }
    }

    @Override
    public List<String> fields() {
        return grain.fields();
    }

    @Override
    public List<Role> parents() {
        return List.of();
    }
}
