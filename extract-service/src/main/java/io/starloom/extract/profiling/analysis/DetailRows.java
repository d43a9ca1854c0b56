package io.starloom.extract.profiling.analysis;

import java.util.List;
import java.util.Optional;

/** A table's rows without those that total the others, and the measures that they hold. */
public record DetailRows(
        List<EmbeddedTotals> totals,
        TableAnalysis analysis,
        Optional<EventTime> eventTime,
        List<MeasureGroup> measureGroups) {

    public static DetailRows of(TableAnalysis whole) {
        List<EmbeddedTotals> totals = EmbeddedTotals.of(whole);
        TableAnalysis analysis = totals.isEmpty() ? whole : whole.where(EmbeddedTotals.exclude(totals));
        Optional<EventTime> eventTime = EventTime.of(analysis);
        return new DetailRows(totals, analysis, eventTime, MeasureGroup.of(analysis, eventTime));
    }
}
