package io.starloom.extract.profiling.analysis;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a table that has a column, and not a row, for each year or month. */
public final class PeriodColumns {
    private static final Pattern YEAR_OR_DATE =
            Pattern.compile("(?i)(FY ?)?(19|20)\\d\\d(\\W?Q\\d|-\\d\\d){0,2}|\\d\\d?/\\d\\d?/\\d{2,4}");
    private static final int FEWEST_PERIODS = 3;

    private PeriodColumns() {}

    /** The columns of measures that are named for periods. There are none, or several. */
    public static List<DatasetColumn> periods(TableAnalysis analysis) {
        List<DatasetColumn> periods = analysis.columns(ColumnKind::isMeasure).stream()
                .filter(PeriodColumns::isPeriod)
                .toList();
        return periods.size() >= FEWEST_PERIODS ? periods : List.of();
    }

    /** Whether a word is a month's English name, or its first three letters. */
    public static boolean isMonth(String word) {
        String name = word.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .map(Month::name)
                .anyMatch(month -> month.equals(name) || month.substring(0, 3).equals(name));
    }

    static boolean isPeriod(DatasetColumn column) {
        return YEAR_OR_DATE.matcher(column.header()).matches()
                || isMonth(column.header().replaceFirst("\\W?\\d{2,4}$", ""));
    }
}
