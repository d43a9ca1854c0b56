package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.DetailRows;
import io.starloom.extract.profiling.analysis.EventTime;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.extract.profiling.analysis.TableAnalysis;
import io.starloom.extract.profiling.dataset.Dataset;
import io.starloom.model.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table that becomes a source of the draft.
 *
 * @param name the source's name
 * @param timeName what the model calls the rows' time: a column, or a date that the source derives
 */
record DraftSource(String name, Dataset dataset, DetailRows detailRows, String timeName) {

    static DraftSource of(String name, Dataset dataset, Set<String> keyHeaders) {
        DetailRows detailRows = DetailRows.of(new TableAnalysis(dataset.table(), keyHeaders));
        String timeName = detailRows
                .eventTime()
                .filter(eventTime -> !eventTime.isDerived())
                .map(EventTime::expression)
                .orElseGet(() -> new UniqueNames(
                                DatasetColumn.names(dataset.table().columns()))
                        .claim(
                                detailRows
                                                .eventTime()
                                                .filter(EventTime::hasTimeOfDay)
                                                .isPresent()
                                        ? "moment"
                                        : "period"));
        return new DraftSource(name, dataset, detailRows, timeName);
    }

    TableAnalysis analysis() {
        return detailRows.analysis();
    }

    Optional<EventTime> eventTime() {
        return detailRows.eventTime();
    }

    List<DatasetColumn> eventTimeColumns() {
        return eventTime().map(EventTime::columns).orElse(List.of());
    }

    /** What one of its rows is called. */
    String thing() {
        return EntityNames.singular(name);
    }

    List<DatasetColumn> columns() {
        return analysis().table().columns();
    }

    List<DatasetColumn> columns(List<String> headers) {
        return headers.stream()
                .map(header -> analysis().table().column(header).orElseThrow())
                .toList();
    }

    ColumnKind kind(DatasetColumn column) {
        return analysis().kind(column);
    }

    /** Whether a column has any place in a warehouse. */
    boolean isWanted(DatasetColumn column) {
        return kind(column).describes() || kind(column).isMeasure();
    }

    /** Whether a column holds times of day, which a calendar of days would lose. */
    boolean hasTimesOfDay(DatasetColumn column) {
        ProfiledTable table = analysis().table();
        return column.type().equals(Type.TIMESTAMP)
                && table.duck()
                                .number("SELECT count(*) FROM %s WHERE %2$s <> %2$s::DATE"
                                        .formatted(table.relation(), column.sql()))
                        > 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DraftSource source && name.equals(source.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
