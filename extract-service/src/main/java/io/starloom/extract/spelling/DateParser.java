package io.starloom.extract.spelling;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the date part of a cell. */
final class DateParser {
    /** A two-digit year is one of the hundred years from this one, as POSIX has it. */
    static final int FIRST_SHORT_YEAR = 1969;

    private static final String YEAR = "(\\d{4}|\\d\\d)";
    private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th|er|º)?";
    private static final String MONTH = "(\\p{L}{3,12})\\.?";
    private static final Pattern YEAR_LED =
            Pattern.compile("(\\d{4})(?:[-/]|[.年년] ?)(\\d{1,2})(?:[-/]|[.月월] ?)(\\d{1,2})[.日일]?");
    private static final Pattern DIGITS =
            Pattern.compile("(\\d{1,2})([-/.]|\\. )(\\d{1,2})\\2" + YEAR + "(?:(?<=\\d{4})\\.)?");
    private static final Pattern DAY_NAME =
            Pattern.compile(DAY + "\\.?(?: de |[-/ ]?)" + MONTH + ",?(?: de |[-/ ]?)" + YEAR);
    private static final Pattern NAME_DAY = Pattern.compile(MONTH + "[-/ ]+" + DAY + "(?:, ?|[-/ ])" + YEAR);
    private static final Pattern YEAR_NAME = Pattern.compile("(\\d{4})[-/ ]" + MONTH + "[-/ ]" + DAY);
    private static final Pattern WEEKDAY = Pattern.compile("(\\p{L}[-\\p{L}]{1,12})\\.?,? +(.+)");
    private static final Pattern COMPACT = Pattern.compile("((?:1[89]|2\\d)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/M](\\d\\d)");
    private static final Pattern MONTH_YEAR = Pattern.compile("(?:(\\d{1,2})[-/.]|" + MONTH + "[- ])(\\d{4})");

    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?Q([1-4])|Q([1-4])[-/ ]?(\\d{4})");

    private DateParser() {}

    /** A date that no one would take for anything else. */
    static Optional<LocalDate> read(String text, DateOrder order) {
        Matcher match = DIGITS.matcher(text);
        if (match.matches()) {
            return digits(match.group(1), match.group(2), match.group(3), match.group(4), order);
        }
        if (match.usePattern(YEAR_LED).matches()) {
            return of(match.group(1), Integer.parseInt(match.group(2)), match.group(3));
        }
        if (match.usePattern(WEEKDAY).matches() && MonthAndDayNames.isWeekday(match.group(1))) {
            // "Mar" is also Tuesday in Spanish.
            Optional<LocalDate> date = read(match.group(2), order);
            if (date.isPresent()) {
                return date;
            }
        }
        if (match.usePattern(DAY_NAME).matches()) {
            return of(match.group(3), MonthAndDayNames.month(match.group(2)), match.group(1));
        }
        if (match.usePattern(NAME_DAY).matches()) {
            return of(match.group(3), MonthAndDayNames.month(match.group(1)), match.group(2));
        }
        if (match.usePattern(YEAR_NAME).matches()) {
            return of(match.group(1), MonthAndDayNames.month(match.group(2)), match.group(3));
        }
        return Optional.empty();
    }

    /** What is a date only where one is expected: {@code 20240301}, or a month or a quarter for its first day. */
    static Optional<LocalDate> readExpected(String text) {
        Matcher match = COMPACT.matcher(text);
        if (match.matches()) {
            return of(match.group(1), Integer.parseInt(match.group(2)), match.group(3));
        }
        if (match.usePattern(YEAR_MONTH).matches()) {
            return of(match.group(1), Integer.parseInt(match.group(2)), "1");
        }
        if (match.usePattern(MONTH_YEAR).matches()) {
            int month =
                    match.group(1) == null ? MonthAndDayNames.month(match.group(2)) : Integer.parseInt(match.group(1));
            return of(match.group(3), month, "1");
        }
        if (match.usePattern(QUARTER).matches()) {
            boolean yearFirst = match.group(1) != null;
            return of(match.group(yearFirst ? 1 : 4), Integer.parseInt(match.group(yearFirst ? 2 : 3)) * 3 - 2, "1");
        }
        return Optional.empty();
    }

    private static Optional<LocalDate> digits(String first, String mark, String second, String third, DateOrder order) {
        boolean pairs = first.length() == 2 && second.length() == 2 && third.length() == 2;
        if (mark.startsWith(".") && third.length() == 2 && !pairs) {
            // 1.2.10 is a version.
            return Optional.empty();
        }
        return switch (order) {
            case DAY_FIRST -> of(third, Integer.parseInt(second), first);
            case MONTH_FIRST -> of(third, Integer.parseInt(first), second);
            case YEAR_FIRST ->
                pairs && mark.equals("-") ? of(first, Integer.parseInt(second), third) : Optional.empty();
        };
    }

    private static Optional<LocalDate> of(String year, int month, String day) {
        int written = Integer.parseInt(year);
        int full = year.length() == 2 ? FIRST_SHORT_YEAR + Math.floorMod(written - FIRST_SHORT_YEAR, 100) : written;
        int dayOfMonth = Integer.parseInt(day);
        boolean exists = full >= 1
                && month >= 1
                && month <= 12
                && YearMonth.of(full, month).isValidDay(dayOfMonth);
        return exists ? Optional.of(LocalDate.of(full, month, dayOfMonth)) : Optional.empty();
    }
}
