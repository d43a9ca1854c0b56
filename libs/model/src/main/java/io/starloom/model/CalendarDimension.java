package io.starloom.model;

import java.util.List;
import java.util.stream.Stream;

/** A dimension that is made from the times that facts and other dimensions refer to. */
public record CalendarDimension(String name, Caption caption, Grain grain, List<Hierarchy> hierarchies)
        implements Dimension {

    public enum Grain {
        DAY,
        MINUTE,
        SECOND;

        public List<CalendarField> fields() {
            return Stream.of(CalendarField.values())
                    .filter(field -> this != DAY || !field.period().isWithinADay())
                    .toList();
        }

        public List<String> columns() {
            return fields().stream().map(CalendarField::column).toList();
        }
    }

    @Override
    public List<String> fields() {
        return grain.columns();
    }

    /** The field that says a row's whole time. */
    public CalendarField finest() {
        return grain == Grain.DAY ? CalendarField.DATE : CalendarField.TIME;
    }

    @Override
    public List<String> naturalKey() {
        return List.of(finest().column());
    }

    @Override
    public List<Role> parents() {
        return List.of();
    }
}
