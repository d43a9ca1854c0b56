package io.starloom.extract.profiling.analysis;

import java.util.List;
import java.util.Optional;

/**
 * When a table's rows happened.
 *
 * @param expression as a model writes it: a column's name, or a time that is made from several columns or from periods
 * @param gaps the number of rows that have no time
 */
public record EventTime(List<DatasetColumn> columns, String expression, long gaps, RowGroups times) {
    private static final double MOST_GAPS = 0.05;

    static Optional<EventTime> of(TableAnalysis analysis) {
        return ofTimes(analysis)
                .map(eventTime -> DerivedEventTimes.withTimeOfDay(
                                analysis, eventTime.columns().get(0))
                        .orElse(eventTime))
                .or(() -> DerivedEventTimes.ofPeriods(analysis));
    }

    public boolean isDerived() {
        return !expression.equals(columns.get(0).name());
    }

    /** Whether it is made from a column of dates and one of times of day. */
    public boolean hasTimeOfDay() {
        return isDerived() && columns.get(0).type().isTime();
    }

    /** The first column of times that is about as fine as any. A coarser one belongs to something that rows name. */
    private static Optional<EventTime> ofTimes(TableAnalysis analysis) {
        List<DatasetColumn> times = analysis.columns(kind -> kind == ColumnKind.TIME).stream()
                .filter(column ->
                        column.nulls() <= MOST_GAPS * analysis.table().rows() && !NameHint.SIDE_DATE.in(column))
                .toList();
        long finest = times.stream().mapToLong(DatasetColumn::distinct).max().orElse(0);
        return times.stream()
                .filter(column -> column.distinct() * 3 >= finest || NameHint.SNAPSHOT.in(column))
                .findFirst()
                .map(column -> new EventTime(
                        List.of(column),
                        column.name(),
                        column.nulls(),
                        analysis.sample().by(column)));
    }
}
