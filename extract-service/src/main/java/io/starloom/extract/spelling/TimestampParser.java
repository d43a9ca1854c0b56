package io.starloom.extract.spelling;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Respells dates and times as ISO 8601 with seconds, keeping any offset: the one form that SQL then reads. */
public final class TimestampParser {
    private static final int LONGEST = 80;
    private static final int NANO_DIGITS = 9;
    private static final Pattern WITH_CLOCK = Pattern.compile("""
            (?<date>.+?) (?:T|,?\\x20+(?:at\\x20|-\\x20)?|(?<=\\d{4}):|(?<=^\\d{4}-\\d\\d-\\d\\d)[-_](?=\\d\\d\\.))
            (?<hour>\\d{1,2})
            (?: (?<mark>[:.h]) (?<minute>\\d\\d) (?:\\k<mark> (?<second>\\d\\d) (?:(?:[.,]|:(?=\\d{3}))(?<fraction>\\d{1,9}))?)?
              | (?=\\x20?[ap]\\.?m) )
            \\x20? (?:(?<half>[ap])\\.?m\\.?)?
            \\x20? (?<zone>Z|[A-Z]{3,4})? \\x20? (?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?
            (?<comment>\\[[\\w/+-]+]|\\x20\\([^)]+\\))?
            """, Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\p{L}{3} \\p{L}{3} +\\d\\d?) (\\d\\d:\\d\\d:\\d\\d(?: \\S+)?) (\\d{4})");
    private static final Pattern BASIC = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(.*)");
    private static final Pattern DIGITS_ONLY = Pattern.compile("((?:19|20)\\d{6}) ?(\\d{6})");

    /** The abbreviations that stand for one offset, which CST, IST and BST do not. */
    private static final Map<String, Integer> ZONE_HOURS = Stream.of(
                    "Z=0 UTC=0 GMT=0 WET=0 WEST=1 CET=1 MEZ=1 CEST=2 MESZ=2 EET=2 EEST=3 JST=9 KST=9 AEST=10 AEDT=11",
                    "EDT=-4 EST=-5 CDT=-5 MDT=-6 MST=-7 PDT=-7 PST=-8")
            .flatMap(line -> Stream.of(line.split(" ", -1)))
            .map(pair -> pair.split("=", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));

    private static final Pattern UNIX_SECONDS = Pattern.compile("1\\d{9}(?:\\.\\d+)?");
    private static final Pattern UNIX_MILLISECONDS = Pattern.compile("1\\d{12}");

    private TimestampParser() {}

    public static boolean isTime(String cell) {
        return Stream.of(DateOrder.values()).anyMatch(order -> read(cell, order).isPresent());
    }

    /** A date or a time that no one would take for anything else. */
    public static Optional<String> read(String cell, DateOrder order) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = inUsualOrder(CellText.toAscii(cell));
        Matcher clock = WITH_CLOCK.matcher(text);
        if (!clock.matches()) {
            return DateParser.read(text, order).map(LocalDate::toString);
        }
        try {
            Duration time = time(clock);
            String offset = offset(clock);
            return DateParser.read(clock.group("date"), order)
                    .map(date -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                                    date.atStartOfDay().plus(time))
                            + offset);
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    /** For {@code Fri Jan 5 10:30:00 2024} and {@code 20240105T103000}. */
    private static String inUsualOrder(String text) {
        Matcher match = YEAR_LAST.matcher(text);
        if (match.matches()) {
            return match.replaceFirst("$1 $3 $2");
        }
        return match.usePattern(BASIC).matches() ? match.replaceFirst("$1-$2-$3T$4:$5:$6$7") : text;
    }

    /** Also what is a time only where one is expected: {@code 20240301}, a month, or Unix time from 2001 to 2033. */
    public static Optional<String> readExpected(String cell, DateOrder order) {
        if (UNIX_SECONDS.matcher(cell).matches()) {
            return NumericDateFormat.UNIX_SECONDS.read(cell);
        }
        if (UNIX_MILLISECONDS.matcher(cell).matches()) {
            return NumericDateFormat.UNIX_MILLISECONDS.read(cell);
        }
        Matcher digits = DIGITS_ONLY.matcher(cell);
        return read(digits.matches() ? digits.replaceFirst("$1T$2") : cell, order)
                .or(() -> DateParser.readExpected(cell).map(LocalDate::toString));
    }

    /** Since midnight. Meters and timetables end a day at 24:00. */
    private static Duration time(Matcher clock) {
        int hour = Integer.parseInt(clock.group("hour"));
        String half = clock.group("half");
        if (half != null) {
            if (hour > 12) {
                throw new DateTimeException("Past 12 on a 12-hour clock");
            }
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(clock.group("fraction"), "");
        LocalTime pastHour = LocalTime.of(
                0,
                Integer.parseInt(Objects.requireNonNullElse(clock.group("minute"), "0")),
                Integer.parseInt(Objects.requireNonNullElse(clock.group("second"), "0")),
                Integer.parseInt(fraction + "0".repeat(NANO_DIGITS - fraction.length())));
        return hour == 24 && pastHour.equals(LocalTime.MIDNIGHT)
                ? Duration.ofDays(1)
                : Duration.ofNanos(pastHour.withHour(hour).toNanoOfDay());
    }

    private static String offset(Matcher clock) {
        if (clock.group("offset") != null) {
            return ZoneOffset.of(clock.group("offset").replaceFirst("^(.)(\\d:)", "$10$2"))
                    .getId();
        }
        if (clock.group("zone") == null && clock.group("comment") == null) {
            return "";
        }
        Integer hours = ZONE_HOURS.get(String.valueOf(clock.group("zone")).toUpperCase(Locale.ROOT));
        if (hours == null) {
            throw new DateTimeException("No one offset");
        }
        return ZoneOffset.ofHours(hours).getId();
    }
}
