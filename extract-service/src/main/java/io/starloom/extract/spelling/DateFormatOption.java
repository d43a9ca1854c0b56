package io.starloom.extract.spelling;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An input's {@code date_format}: a pattern in {@link DateTimeFormatter}'s letters, or a {@link NumericDateFormat}. */
public final class DateFormatOption {
    private static final Pattern QUOTED = Pattern.compile("'[^']*'");

    private final Function<String, Optional<String>> reader;
    private final Optional<DateOrder> order;

    private DateFormatOption(Function<String, Optional<String>> reader, Optional<DateOrder> order) {
        this.reader = reader;
        this.order = order;
    }

    /** The format that the option describes, if that gives at least a year and a month, or a year alone. */
    public static Optional<DateFormatOption> parse(String option) {
        Optional<NumericDateFormat> count = NumericDateFormat.named(option);
        if (count.isPresent()) {
            return Optional.of(new DateFormatOption(count.get()::read, Optional.empty()));
        }
        // No file is dated by week-based years or by days of the year and months at once, so DD/MM/YYYY is dd/MM/yyyy.
        String pattern = option.replace("YY", "yy").replace("DD", "dd");
        String letters = QUOTED.matcher(pattern).replaceAll("").replace('u', 'y');
        if (!letters.contains("y") || (!letters.contains("M") && letters.matches(".*[a-xzA-Z].*"))) {
            return Optional.empty();
        }
        try {
            DateTimeFormatter formatter = formatter(pattern, letters);
            boolean shortYear = letters.contains("yy") && !letters.contains("yyy");
            return Optional.of(new DateFormatOption(cell -> read(cell, formatter, shortYear), order(letters)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** Whether the format counts, so that any number fits it. */
    public static boolean isCount(String option) {
        return NumericDateFormat.named(option).isPresent() || option.matches("[yYu]+");
    }

    /** The cell in ISO 8601, if it has exactly this format. */
    public Optional<String> read(String cell) {
        return reader.apply(cell);
    }

    /** The order that also holds for cells which differ from the format in their padding, marks or clock. */
    public Optional<DateOrder> order() {
        return order;
    }

    private static DateTimeFormatter formatter(String pattern, String letters) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.ERA, 1);
        if (!letters.contains("M")) {
            builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
        }
        if (!letters.contains("d")) {
            builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        }
        return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    }

    private static Optional<DateOrder> order(String letters) {
        int day = letters.indexOf('d');
        int month = letters.indexOf('M');
        if (letters.indexOf('y') < month) {
            return letters.contains("yyy") ? Optional.empty() : Optional.of(DateOrder.YEAR_FIRST);
        }
        return day < 0 ? Optional.empty() : Optional.of(day < month ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }

    private static Optional<String> read(String cell, DateTimeFormatter formatter, boolean shortYear) {
        if (formatter.parseUnresolved(cell, new ParsePosition(0)) == null) {
            return Optional.empty();
        }
        try {
            TemporalAccessor parsed = formatter.parse(cell);
            LocalDate date = LocalDate.from(parsed);
            if (shortYear && date.getYear() >= DateParser.FIRST_SHORT_YEAR + 100) {
                date = date.minusYears(100);
            }
            LocalTime time = parsed.query(TemporalQueries.localTime());
            if (time == null) {
                // With hh and no am or pm, a clock was written and not understood.
                return parsed.isSupported(ChronoField.HOUR_OF_AMPM) ? Optional.empty() : Optional.of(date.toString());
            }
            ZoneId zone = parsed.query(TemporalQueries.zone());
            String offset = zone == null
                    ? ""
                    : zone.getRules().getOffset(date.atTime(time)).getId();
            return Optional.of(date + "T" + DateTimeFormatter.ISO_LOCAL_TIME.format(time) + offset);
        } catch (DateTimeException misfit) {
            return Optional.empty();
        }
    }
}
