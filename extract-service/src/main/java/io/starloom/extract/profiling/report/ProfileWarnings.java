package io.starloom.extract.profiling.report;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.DetailRows;
import io.starloom.extract.profiling.analysis.EmbeddedTotals;
import io.starloom.extract.profiling.analysis.EventTime;
import io.starloom.extract.profiling.analysis.MeasureColumn.Additivity;
import io.starloom.extract.profiling.analysis.MeasureGroup;
import io.starloom.extract.profiling.analysis.MixedSpellingFinder;
import io.starloom.extract.profiling.analysis.NullMarkerFinder;
import io.starloom.extract.profiling.analysis.PeriodColumns;
import io.starloom.extract.profiling.analysis.Phrases;
import io.starloom.extract.profiling.analysis.TableAnalysis;
import io.starloom.extract.profiling.dataset.Dataset;
import io.starloom.rpc.profile.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What would make a plain sum of a table wrong. */
final class ProfileWarnings {
    private final List<Warning> warnings = new ArrayList<>();

    private ProfileWarnings() {}

    static List<Warning> of(Dataset dataset, TableAnalysis whole, DetailRows detailRows) {
        ProfileWarnings found = new ProfileWarnings();
        found.ofTotals(dataset, detailRows.totals());
        for (MeasureGroup group : detailRows.measureGroups()) {
            found.ofLevels(group, detailRows.eventTime());
            found.ofRepeats(group);
        }
        found.addIfAny(
                "percentage",
                whole.columns(kind -> kind == ColumnKind.RATIO).stream()
                        .filter(column -> column.isPercentage() || (!column.isInteger() && column.isWithin(-1, 1)))
                        .toList(),
                "Percentages or ratios: %s. Their sum means nothing, and their mean gives small rows too much weight."
                        + " Divide the sums that they come from.");
        found.ofLayout(whole);
        found.ofCells(dataset, whole);
        return found.warnings;
    }

    private void ofTotals(Dataset dataset, List<EmbeddedTotals> totals) {
        for (EmbeddedTotals total : totals) {
            add(
                    "total_row",
                    List.of(total.column()),
                    "Total rows: " + total.describe() + " A sum with them counts twice.");
        }
        if (dataset.closingTotals() > 0) {
            add(
                    "total_row",
                    List.of(),
                    "The file closes with a total row. It counts as a row, but a run leaves it out, as do the figures here.");
        }
    }

    private void ofLevels(MeasureGroup group, Optional<EventTime> eventTime) {
        String advice = group.series()
                .map(series -> series.isEmpty() ? "" : " of each " + Phrases.list(DatasetColumn.headers(series)))
                .map(each -> " Take the latest "
                        + Phrases.list(
                                DatasetColumn.headers(eventTime.orElseThrow().columns())) + each + ".")
                .orElse("");
        addIfAny(
                "running_total",
                group.columns(Additivity.RUNNING_TOTAL),
                "Running totals: %s. Each value includes the earlier ones, so they must not be summed over time.",
                advice);
        addIfAny(
                "snapshot",
                group.columns(Additivity.LEVEL),
                "Repeated snapshots: %s. Each value replaces the earlier ones, so they must not be summed over time.",
                advice);
        addIfAny(
                "running_total",
                group.columns(Additivity.GROWING_FLOW),
                "Perhaps running totals: %s. Their names suggest amounts that add up, but they hardly ever fall.");
    }

    private void ofRepeats(MeasureGroup group) {
        if (!group.grain().isEmpty()) {
            addIfAny(
                    "repeated",
                    group.columns(),
                    "Header-level figures, repeated on lines: %s.",
                    " Count them once for each " + Phrases.list(DatasetColumn.headers(group.grain())) + ".");
        }
        addIfAny(
                "repeated",
                group.columns(Additivity.CONSTANT),
                "Repeated on every row, as a grand total would be: %s.");
    }

    private void ofLayout(TableAnalysis analysis) {
        addIfAny(
                "mixed_units",
                analysis.unit().stream().toList(),
                "Figures of several kinds share a column. Add them up only within one %s.");
        addIfAny(
                "wide",
                PeriodColumns.periods(analysis),
                "A column for each period: %s. A calendar needs a row for each instead.");
    }

    private void ofCells(Dataset dataset, TableAnalysis analysis) {
        if (analysis.duplicateRows() > 0) {
            add(
                    "duplicates",
                    List.of(),
                    Phrases.count(analysis.duplicateRows(), "duplicate row")
                            + ", equal to an earlier one in every column.");
        }
        if (!dataset.nulls().isEmpty()) {
            add(
                    "missing_values",
                    List.of(),
                    "Read as missing values: " + Phrases.quoted(dataset.nulls()) + ". A model lists them under nulls.");
        }
        for (NullMarkerFinder.Strays strays : NullMarkerFinder.strays(analysis.table())) {
            addIfAny(
                    "mixed_values",
                    List.of(strays.column()),
                    "%s would be numbers or times, but for ",
                    Phrases.quoted(strays.texts().stream().map(Phrases::shorten).toList()) + ".");
        }
        warnings.addAll(dataset.warnings());
        MixedSpellingFinder.find(analysis).forEach(message -> add("mixed_spellings", List.of(), message));
        dataset.guesses().forEach(doubt -> add("open_spelling", List.of(), doubt));
        if (dataset.unreadable() > 0) {
            add(
                    "unreadable_rows",
                    List.of(),
                    "Unreadable, and left out of the figures here: " + Phrases.count(dataset.unreadable(), "row")
                            + ". A run rejects them.");
        }
    }

    private void addIfAny(String kind, List<DatasetColumn> columns, String pattern, String... ending) {
        if (!columns.isEmpty()) {
            add(
                    kind,
                    columns,
                    pattern.formatted(Phrases.list(DatasetColumn.headers(columns))) + String.join("", ending));
        }
    }

    private void add(String kind, List<DatasetColumn> columns, String message) {
        warnings.add(Warning.newBuilder()
                .setKind(kind)
                .addAllColumns(DatasetColumn.headers(columns))
                .setMessage(message)
                .build());
    }
}
