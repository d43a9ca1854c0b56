package io.starloom.extract.profiling.analysis;

import static java.util.stream.Collectors.joining;

import io.starloom.model.Names;
import io.starloom.model.Type;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes an event time from columns that each hold a part of the time, or hold it in a spelling that is no date. */
final class DerivedEventTimes {
    private static final String MONTH_BY_NAME = Stream.of(Month.values())
            .map(month -> String.format(Locale.ROOT, "WHEN '%.3s' THEN '%02d'", month, month.getValue()))
            .collect(joining(" ", "CASE upper(substring(%s, 1, 3)) ", " END"));

    private DerivedEventTimes() {}

    static Optional<EventTime> withTimeOfDay(TableAnalysis analysis, DatasetColumn date) {
        return analysis.table().columns().stream()
                .filter(time -> date.type().equals(Type.DATE) && looksLike(time, "\\d\\d?[:.]\\d\\d([:.]\\d\\d)?"))
                .filter(time -> NameHint.MOMENT.in(time) || NameHint.OTHER_PERIOD.in(time))
                .flatMap(time -> new Candidate("%s || ' ' || replace(%s, '.', ':')", date, time)
                        .as(Type.TIMESTAMP, analysis).stream())
                .findFirst();
    }

    /** The first day of each row's period, by the finest spelling that fits every row. */
    static Optional<EventTime> ofPeriods(TableAnalysis analysis) {
        List<DatasetColumn> periods = analysis.columns(kind -> kind == ColumnKind.PERIOD).stream()
                .filter(column -> !NameHint.SIDE_DATE.in(column))
                .toList();
        return Stream.concat(
                        periods.stream()
                                .flatMap(period ->
                                        whole(period).map(pattern -> new Candidate(pattern, period)).stream()),
                        part(periods, NameHint.YEAR)
                                .filter(year -> year.isInteger() && year.isWithin(1000, 2200))
                                .stream()
                                .flatMap(year -> within(year, periods).stream()))
                .flatMap(candidate -> candidate.as(Type.DATE, analysis).stream())
                .findFirst();
    }

    private static Optional<String> whole(DatasetColumn period) {
        if (period.isWithin(19_000_101, 21_001_231)) {
            return Optional.of("substring(%1$s, 1, 4) || '-' || substring(%1$s, 5, 2) || '-' || substring(%1$s, 7, 2)");
        }
        if (period.isWithin(190_001, 210_012)) {
            return Optional.of("substring(%1$s, 1, 4) || '-' || substring(%1$s, 5, 2) || '-01'");
        }
        if (looksLike(period, "\\d{4}\\W?Q\\d")) {
            return Optional.of(quarter("substring(%1$s, 1, 4)", "substring(%1$s, length(%1$s))"));
        }
        if (looksLike(period, "Q\\d\\W?\\d{4}")) {
            return Optional.of(quarter("substring(%1$s, length(%1$s) - 3)", "substring(%1$s, 2, 1)"));
        }
        // As a year's name, 2011-12 is a season and no December.
        boolean season = NameHint.YEAR.isAllOf(period);
        return looksLike(period, "\\d{4}-\\d\\d")
                ? Optional.of(season ? "substring(%s, 1, 4) || '-01-01'" : "%s || '-01'")
                : Optional.empty();
    }

    private static List<Candidate> within(DatasetColumn year, List<DatasetColumn> periods) {
        List<Candidate> candidates = new ArrayList<>();
        part(periods, NameHint.MONTH).ifPresent(month -> {
            String start = "%s || '-' || " + (month.isText() ? MONTH_BY_NAME : "lpad(%s, 2, '0')");
            periods.stream()
                    .filter(day -> Names.same(day.name(), "day"))
                    .forEach(day ->
                            candidates.add(new Candidate(start + " || '-' || lpad(%s, 2, '0')", year, month, day)));
            candidates.add(new Candidate(start + " || '-01'", year, month));
            // Months such as 01 are text too.
            candidates.add(new Candidate("%s || '-' || %s || '-01'", year, month));
        });
        part(periods, NameHint.QUARTER)
                .ifPresent(quarter -> candidates.add(
                        new Candidate(quarter("%s", quarter.isText() ? "substring(%s, 2)" : "%s"), year, quarter)));
        candidates.add(new Candidate("%s || '-01-01'", year));
        return candidates;
    }

    private static String quarter(String year, String number) {
        return year + " || '-' || lpad(3 * CAST(" + number + " AS integer) - 2, 2, '0') || '-01'";
    }

    private static Optional<DatasetColumn> part(List<DatasetColumn> periods, NameHint name) {
        return periods.stream().filter(name::isAllOf).findFirst();
    }

    private static boolean looksLike(DatasetColumn column, String regex) {
        return column.isText()
                && column.min().orElse("").matches(regex)
                && column.max().orElse("").matches(regex);
    }

    /** An expression for the text of a time, with a place for each column. */
    private record Candidate(String pattern, List<DatasetColumn> columns) {
        Candidate(String pattern, DatasetColumn... columns) {
            this(pattern, List.of(columns));
        }

        /** Empty unless it gives every row a time. */
        Optional<EventTime> as(Type type, TableAnalysis analysis) {
            ProfiledTable table = analysis.table();
            String expression =
                    "CAST(" + pattern.formatted(DatasetColumn.names(columns).toArray()) + " AS " + type + ")";
            String sql = "TRY(" + table.compile(expression) + ")";
            long times = table.duck().number("SELECT count(" + sql + ") FROM " + table.relation());
            return times == table.rows()
                    ? Optional.of(new EventTime(
                            columns, expression, 0, analysis.sample().by(sql)))
                    : Optional.empty();
        }
    }
}
