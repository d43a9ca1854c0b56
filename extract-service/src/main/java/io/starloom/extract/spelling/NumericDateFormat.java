package io.starloom.extract.spelling;

import io.starloom.model.Names;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to write a time as one number. Each one's name in lower case is a {@code date_format}. */
public enum NumericDateFormat {
    UNIX_SECONDS,
    UNIX_MILLISECONDS,
    SERIAL_1900,
    SERIAL_1904;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(?:[.,]\\d{1,20})?");
    private static final long MILLISECONDS_A_DAY = Duration.ofDays(1).toMillis();
    private static final int LAST_YEAR = 9999;

    /** Spreadsheets count a 29 February 1900, which never was, as day 60. */
    private static final int FALSE_LEAP_DAY = 60;

    static Optional<NumericDateFormat> named(String format) {
        return Stream.of(values())
                .filter(count -> Names.same(count.name(), format))
                .findFirst();
    }

    /** The time in ISO 8601. A serial number at midnight is a date, and Unix time is in UTC. */
    public Optional<String> read(String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            return Optional.empty();
        }
        BigDecimal count = new BigDecimal(cell.replace(',', '.'));
        return switch (this) {
            case UNIX_SECONDS -> unix(count);
            case UNIX_MILLISECONDS -> unix(count.movePointLeft(3));
            case SERIAL_1900 -> serial(LocalDate.of(1899, 12, count.longValue() < FALSE_LEAP_DAY ? 31 : 30), count);
            case SERIAL_1904 -> serial(LocalDate.of(1904, 1, 1), count);
        };
    }

    private static Optional<String> unix(BigDecimal seconds) {
        int nanos = seconds.remainder(BigDecimal.ONE).movePointRight(9).intValue();
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochSecond(seconds.longValue(), nanos), ZoneOffset.UTC);
        return iso(time).map(text -> text + "Z");
    }

    private static Optional<String> serial(LocalDate dayZero, BigDecimal days) {
        if (days.signum() < 0 || days.longValue() > Integer.MAX_VALUE) {
            return Optional.empty();
        }
        // A spreadsheet keeps milliseconds; the digits after them are the noise of binary fractions.
        long milliseconds = Math.round(days.doubleValue() * MILLISECONDS_A_DAY);
        LocalDateTime time = dayZero.atStartOfDay().plus(Duration.ofMillis(milliseconds));
        return iso(time)
                .map(text -> time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : text);
    }

    private static Optional<String> iso(LocalDateTime time) {
        return time.getYear() >= 1 && time.getYear() <= LAST_YEAR
                ? Optional.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time))
                : Optional.empty();
    }
}
