package io.starloom.model;

import static java.util.stream.Collectors.joining;

import io.starloom.model.sql.Sql;
import io.starloom.model.sql.Typed;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column of a calendar, in the table's order. Loads, queries and the web app all take the fields from here. */
public enum CalendarField {
    DATE(Type.DATE, Period.DAY),
    YEAR(Type.INTEGER, Period.YEAR),
    QUARTER(Type.INTEGER, Period.QUARTER),
    MONTH(Type.INTEGER, Period.MONTH),
    MONTH_NAME(Type.TEXT, Period.MONTH),
    YEAR_MONTH(Type.TEXT, Period.MONTH),
    WEEK(Type.INTEGER, Period.WEEK),
    WEEK_YEAR(Type.INTEGER, Period.WEEK_YEAR),
    DAY(Type.INTEGER, Period.DAY),
    WEEKDAY(Type.TEXT, Period.DAY),
    TIME(Type.TIMESTAMP, Period.MOMENT),
    HOUR(Type.INTEGER, Period.HOUR),
    MINUTE(Type.INTEGER, Period.MINUTE);

    /** The levels of a calendar that names no hierarchy of its own. */
    public static final List<CalendarField> DEFAULT_HIERARCHY = List.of(YEAR, QUARTER, MONTH_NAME, DATE, HOUR, TIME);

    /** Cells that are sorted by their fields in this order are in the order of time. */
    public static final List<CalendarField> MOST_SIGNIFICANT_FIRST = List.of(
            TIME, DATE, YEAR_MONTH, YEAR, WEEK_YEAR, QUARTER, MONTH, MONTH_NAME, WEEK, DAY, WEEKDAY, HOUR, MINUTE);

    /** A step along a calendar, from the shortest to the longest. */
    public enum Period {
        /** From one of a calendar's times to the next that is in use. */
        MOMENT,
        MINUTE,
        HOUR,
        DAY,
        WEEK,
        MONTH,
        QUARTER,
        WEEK_YEAR,
        YEAR;

        public boolean isWithinADay() {
            return compareTo(DAY) < 0;
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // A Type is a record of constants.
    private final Type type;

    private final Period period;

    CalendarField(Type type, Period period) {
        this.type = type;
        this.period = period;
    }

    public static CalendarField ofColumn(String column) {
        return valueOf(column.toUpperCase(Locale.ROOT));
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Type type() {
        return type;
    }

    /** How long one of its values lasts. */
    public Period period() {
        return period;
    }

    /** The period's noun, where the values number one period after another and never come round again. */
    public Optional<String> numbers() {
        return Optional.of(period.name().toLowerCase(Locale.ROOT)).filter(noun -> this == YEAR || this == YEAR_MONTH);
    }

    /** Its values in their own order; empty where that is their natural one. */
    public List<String> order() {
        return switch (this) {
            case MONTH_NAME -> inEnglish(Month.values());
            case WEEKDAY -> inEnglish(DayOfWeek.values());
            default -> List.of();
        };
    }

    /** Its value at a timestamp, in SQL that DuckDB and Spark both read. */
    public Typed at(String time) {
        String date = "CAST(" + time + " AS DATE)";
        // From 1 for Monday, which the first day of the year 1 was.
        String weekday = "CAST(" + date + " - DATE '0001-01-01' AS BIGINT) % 7 + 1";
        String sql = switch (this) {
            case TIME -> time;
            case DATE -> date;
            case YEAR, QUARTER, MONTH, DAY, HOUR, MINUTE -> column() + "(" + time + ")";
            case MONTH_NAME -> nameOf("month(" + time + ")");
            case YEAR_MONTH -> "left(CAST(" + time + " AS STRING), 7)";
            case WEEK -> "weekofyear(" + time + ")";
            case WEEK_YEAR -> "year(" + date + " + CAST(4 - (" + weekday + ") AS INTEGER))";
            case WEEKDAY -> nameOf(weekday);
        };
        return new Typed(sql, type);
    }

    private String nameOf(String number) {
        List<String> names = order();
        return IntStream.range(0, names.size())
                .mapToObj(i -> " WHEN " + (i + 1) + " THEN " + Sql.literal(names.get(i)))
                .collect(joining("", "CASE " + number, " END"));
    }

    private static List<String> inEnglish(Enum<?>[] constants) {
        return Stream.of(constants)
                .map(constant -> Names.inWords(constant.name().toLowerCase(Locale.ROOT)))
                .toList();
    }
}
