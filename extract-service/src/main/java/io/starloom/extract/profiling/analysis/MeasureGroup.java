package io.starloom.extract.profiling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The measures that a table holds at one level of detail.
 *
 * @param grain the columns whose rows all repeat these measures; empty where each row has its own
 * @param series where the measures are read again and again, the columns that say of what
 */
public record MeasureGroup(
        List<DatasetColumn> grain, Optional<List<DatasetColumn>> series, List<MeasureColumn> measures) {

    /** Each row's own measures come first, also where there are none. */
    public static List<MeasureGroup> of(TableAnalysis analysis, Optional<EventTime> eventTime) {
        SemiAdditiveFinder semiAdditive = new SemiAdditiveFinder(analysis, eventTime);
        Optional<List<DatasetColumn>> series = semiAdditive.findSeries();
        List<MeasureGroup> all = new ArrayList<>();
        new GrainFinder(analysis, eventTime, series).byGrain().forEach((grain, columns) -> {
            Optional<List<DatasetColumn>> own =
                    grain.isEmpty() ? series : eventTime.flatMap(time -> seriesWithin(grain, time));
            List<MeasureColumn> measures = semiAdditive.classify(columns, own, grain.isEmpty());
            boolean snapshot =
                    measures.stream().anyMatch(measure -> measure.additivity().isReadAtAMoment());
            all.add(new MeasureGroup(grain, own.filter(unused -> snapshot), measures));
        });
        return all;
    }

    private static Optional<List<DatasetColumn>> seriesWithin(List<DatasetColumn> grain, EventTime eventTime) {
        return grain.containsAll(eventTime.columns())
                ? Optional.of(grain.stream()
                        .filter(column -> !eventTime.columns().contains(column))
                        .toList())
                : Optional.empty();
    }

    public List<DatasetColumn> columns(MeasureColumn.Additivity... additivities) {
        return measures.stream()
                .filter(measure ->
                        additivities.length == 0 || List.of(additivities).contains(measure.additivity()))
                .map(MeasureColumn::column)
                .toList();
    }
}
