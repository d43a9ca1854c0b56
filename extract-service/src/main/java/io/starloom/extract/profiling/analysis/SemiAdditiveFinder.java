package io.starloom.extract.profiling.analysis;

import io.starloom.extract.profiling.analysis.MeasureColumn.Additivity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the measures that must not be added up over time: running totals, and levels that are read repeatedly. */
final class SemiAdditiveFinder {
    private static final int MOST_CANDIDATES = 8;
    private static final int MOST_COLUMNS = 3;
    private static final double MOST_CLASHES = 0.02;

    // How often a measure must rise before chance is ruled out. A name that suggests a flow takes more.
    private static final int RISES_IN_SERIES = 6;
    private static final int RISES_ALONE = 10;
    private static final int RISES_OF_A_FLOW = 30;

    private final TableAnalysis analysis;
    private final RowSample sample;
    private final Optional<EventTime> eventTime;
    private final List<DatasetColumn> things;

    SemiAdditiveFinder(TableAnalysis analysis, Optional<EventTime> eventTime) {
        this.analysis = analysis;
        this.sample = analysis.sample();
        this.eventTime = eventTime;
        this.things = analysis.likeliestFirst(kind -> kind.namesThings() || kind == ColumnKind.FLAG).stream()
                .filter(column -> column.varies() && analysis.dependencies().repetition(List.of(column)) >= 0.3)
                .limit(MOST_CANDIDATES)
                .toList();
    }

    /** The columns that, with the time, tell rows apart, and along which the most measures behave as levels. */
    Optional<List<DatasetColumn>> findSeries() {
        if (eventTime.isEmpty() || eventTime.get().times().count() < 2) {
            return Optional.empty();
        }
        List<List<DatasetColumn>> candidates =
                new ArrayList<>(ColumnSubsets.minimal(things, MOST_COLUMNS, this::isSeries));
        if (isSeries(List.of())) {
            candidates.add(List.of());
        }
        List<DatasetColumn> amounts = analysis.columns(ColumnKind::addsUp);
        // Where things have no bearing on a level, as with the payees on a statement, it follows the time alone.
        return candidates.stream()
                .max(Comparator.<List<DatasetColumn>, Long>comparing(series -> amounts.stream()
                                .filter(amount -> along(amount, series).isReadAtAMoment())
                                .count())
                        .thenComparing(series -> series.stream().allMatch(this::isOwner) ? 1 + series.size() : 0));
    }

    /** Takes the series if there are any, and whether each row has its own value of these measures. */
    List<MeasureColumn> classify(
            List<DatasetColumn> columns, Optional<List<DatasetColumn>> series, boolean onEveryRow) {
        Map<DatasetColumn, Additivity> additivities = new LinkedHashMap<>();
        for (DatasetColumn column : columns) {
            additivities.put(column, additivity(column, series, onEveryRow));
        }
        long levels = additivities.values().stream()
                .filter(Additivity::isReadAtAMoment)
                .count();
        long flows = Collections.frequency(additivities.values(), Additivity.FLOW);
        if (series.isPresent() && levels > flows) {
            additivities.replaceAll((column, additivity) ->
                    additivity == Additivity.FLOW && !NameHint.FLOW.in(column) ? Additivity.LEVEL : additivity);
        }
        return additivities.entrySet().stream()
                .map(entry -> new MeasureColumn(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Additivity additivity(DatasetColumn column, Optional<List<DatasetColumn>> series, boolean onEveryRow) {
        if (analysis.kind(column) == ColumnKind.RATIO) {
            return Additivity.RATIO;
        }
        if (isGrandTotal(column)) {
            return Additivity.CONSTANT;
        }
        if (series.isPresent()) {
            return along(column, series.get());
        }
        return onEveryRow ? withoutSeries(column) : Additivity.FLOW;
    }

    private boolean isGrandTotal(DatasetColumn column) {
        return !column.varies()
                && column.values() > 2
                && !column.isWithin(0, 1)
                && (NameHint.TOTAL.in(column) || analysis.isGuessed(column));
    }

    private boolean isSeries(List<DatasetColumn> columns) {
        List<DatasetColumn> withTime =
                ColumnSubsets.join(eventTime.orElseThrow().columns(), columns);
        return ColumnSubsets.combinations(withTime) >= (1 - MOST_CLASHES) * (sample.rows() - analysis.duplicateRows())
                && analysis.dependencies().repetition(withTime) <= MOST_CLASHES
                && analysis.dependencies().repetition(columns) >= 0.3;
    }

    private boolean isOwner(DatasetColumn column) {
        return analysis.kind(column) == ColumnKind.IDENTIFIER
                || NameHint.ENTITY.in(column)
                || NameHint.PLACE.in(column);
    }

    private Additivity along(DatasetColumn column, List<DatasetColumn> series) {
        RowGroups members = sample.by(series);
        RowGroups times = eventTime.orElseThrow().times();
        SeriesTrend trend = SeriesTrend.of(sample.by(column), members, times);
        if (isNamedAsRunningTotal(column)) {
            return Additivity.RUNNING_TOTAL;
        }
        boolean climbs = column.least() >= 0 && trend.climbs(series.isEmpty() ? RISES_ALONE : RISES_IN_SERIES);
        if (analysis.kind(column) == ColumnKind.LEVEL) {
            return Additivity.LEVEL;
        }
        if (NameHint.FLOW.in(column) && !NameHint.TOTAL.in(column)) {
            boolean certain = trend.climbs(RISES_OF_A_FLOW) && trend.rises() * 2 > trend.steps() && !hasRowIdentifier();
            return !climbs
                    ? Additivity.FLOW
                    : certain && !series.isEmpty() ? Additivity.RUNNING_TOTAL : Additivity.GROWING_FLOW;
        }
        if (climbs) {
            return Additivity.RUNNING_TOTAL;
        }
        boolean regular = 2.0 * members.and(times).count() >= (double) members.count() * times.count();
        boolean lingers = trend.stays() >= RISES_IN_SERIES
                && trend.stays() >= trend.changes()
                && trend.stays() > (sample.by(column).chanceOfAgreeing() + 0.2) * (trend.stays() + trend.changes());
        boolean named = NameHint.SNAPSHOT.in(eventTime.get().columns().get(0))
                || eventTime.get().expression().contains("as_of")
                || NameHint.SNAPSHOT.in(analysis.table().name());
        return regular && (lingers || named) ? Additivity.LEVEL : Additivity.FLOW;
    }

    /** With no series to take the latest of, only names and the order of the rows can give a level away. */
    private Additivity withoutSeries(DatasetColumn column) {
        boolean timed = analysis.columns(kind -> kind == ColumnKind.TIME || kind == ColumnKind.PERIOD).stream()
                .anyMatch(time -> time.varies() && !NameHint.SIDE_DATE.in(time));
        boolean oneRowEach = analysis.columns(ColumnKind::namesThings).stream()
                .anyMatch(thing -> thing.isUnique() && (NameHint.ENTITY.in(thing) || NameHint.PLACE.in(thing)));
        if (analysis.kind(column) == ColumnKind.LEVEL && !oneRowEach && (timed || NameHint.RUNNING.in(column))) {
            return isNamedAsRunningTotal(column) ? Additivity.RUNNING_TOTAL : Additivity.LEVEL;
        }
        boolean flow = NameHint.FLOW.in(column) && !NameHint.TOTAL.in(column);
        return !flow && timed && climbsDownTheRows(column) ? Additivity.RUNNING_TOTAL : Additivity.FLOW;
    }

    /** Rows that are sorted by a measure climb too, but then their times are out of order. */
    private boolean climbsDownTheRows(DatasetColumn column) {
        RowGroups places = new RowGroups(IntStream.rangeClosed(1, sample.rows()).toArray());
        List<DatasetColumn> times = analysis.columns(kind -> kind == ColumnKind.TIME || kind == ColumnKind.PERIOD);
        return Stream.concat(
                        Stream.of(List.<DatasetColumn>of()), things.stream().map(List::of))
                .map(sample::by)
                .anyMatch(series ->
                        SeriesTrend.of(sample.by(column), series, places).climbs(RISES_ALONE)
                                && times.stream()
                                        .anyMatch(time -> SeriesTrend.of(sample.by(time), series, places)
                                                .climbs(1)));
    }

    private boolean hasRowIdentifier() {
        return analysis.columns(kind -> kind == ColumnKind.IDENTIFIER).stream().anyMatch(DatasetColumn::isUnique);
    }

    /** A running balance falls as well as rises. */
    private static boolean isNamedAsRunningTotal(DatasetColumn column) {
        return NameHint.RUNNING.in(column) && !NameHint.LEVEL.in(column);
    }
}
