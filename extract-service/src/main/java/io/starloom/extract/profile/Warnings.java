package io.starloom.extract.profile;

import io.starloom.extract.profile.Figure.Nature;
import io.starloom.rpc.profile.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What would make a plain sum of a table wrong. */
final class Warnings {
    private final List<Warning> warnings = new ArrayList<>();

    private Warnings() {}

    static List<Warning> of(Dataset dataset, Study whole, Details details) {
        Warnings found = new Warnings();
        found.ofTotals(dataset, details.totals());
        for (Figures figures : details.figures()) {
            found.ofLevels(figures, details.clock());
            found.ofRepeats(figures);
        }
        found.addIfAny(
                "percentage",
                whole.columns(kind -> kind == Kind.RATIO).stream()
                        .filter(column ->
                                NumberKinds.isPercentage(column) || (!column.isInteger() && column.isWithin(-1, 1)))
                        .toList(),
                "Percentages or ratios: %s. Their sum means nothing, and their mean gives small rows too much weight."
                        + " Divide the sums that they come from.");
        found.ofLayout(whole);
        found.ofCells(dataset, whole);
        return found.warnings;
    }

    private void ofTotals(Dataset dataset, List<TotalRows> totals) {
        for (TotalRows total : totals) {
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

    private void ofLevels(Figures figures, Optional<Clock> clock) {
        String advice = figures.series()
                .map(series -> series.isEmpty() ? "" : " of each " + Prose.list(Column.headers(series)))
                .map(each -> " Take the latest "
                        + Prose.list(Column.headers(clock.orElseThrow().columns())) + each + ".")
                .orElse("");
        addIfAny(
                "running_total",
                figures.columns(Nature.RUNNING_TOTAL),
                "Running totals: %s. Each value includes the earlier ones, so they must not be summed over time.",
                advice);
        addIfAny(
                "snapshot",
                figures.columns(Nature.LEVEL),
                "Repeated snapshots: %s. Each value replaces the earlier ones, so they must not be summed over time.",
                advice);
        addIfAny(
                "running_total",
                figures.columns(Nature.GROWING_FLOW),
                "Perhaps running totals: %s. Their names suggest amounts that add up, but they hardly ever fall.");
    }

    private void ofRepeats(Figures figures) {
        if (!figures.grain().isEmpty()) {
            addIfAny(
                    "repeated",
                    figures.columns(),
                    "Header-level figures, repeated on lines: %s.",
                    " Count them once for each " + Prose.list(Column.headers(figures.grain())) + ".");
        }
        addIfAny("repeated", figures.columns(Nature.CONSTANT), "Repeated on every row, as a grand total would be: %s.");
    }

    private void ofLayout(Study study) {
        addIfAny(
                "mixed_units",
                study.unit().stream().toList(),
                "Figures of several kinds share a column. Add them up only within one %s.");
        addIfAny("wide", Wide.periods(study), "A column for each period: %s. A calendar needs a row for each instead.");
    }

    private void ofCells(Dataset dataset, Study study) {
        if (study.duplicateRows() > 0) {
            add(
                    "duplicates",
                    List.of(),
                    Prose.count(study.duplicateRows(), "duplicate row") + ", equal to an earlier one in every column.");
        }
        if (!dataset.nulls().isEmpty()) {
            add(
                    "missing_values",
                    List.of(),
                    "Read as missing values: " + Prose.quoted(dataset.nulls()) + ". A model lists them under nulls.");
        }
        for (Placeholders.Strays strays : Placeholders.strays(study.table())) {
            addIfAny(
                    "mixed_values",
                    List.of(strays.column()),
                    "%s would be numbers or times, but for ",
                    Prose.quoted(strays.texts().stream()
                                    .map(ColumnProfiler::shorten)
                                    .toList()) + ".");
        }
        Blemishes.lostDigits(dataset).forEach(message -> add("lost_digits", List.of(), message));
        Blemishes.uncalculatedFormulas(dataset).forEach(message -> add("uncalculated_formulas", List.of(), message));
        Blemishes.mixedSpellings(study).forEach(message -> add("mixed_spellings", List.of(), message));
        dataset.guesses().forEach(doubt -> add("open_spelling", List.of(), doubt));
        if (dataset.unreadable() > 0) {
            add(
                    "unreadable_rows",
                    List.of(),
                    "Unreadable, and left out of the figures here: " + Prose.count(dataset.unreadable(), "row")
                            + ". A run rejects them.");
        }
    }

    private void addIfAny(String kind, List<Column> columns, String pattern, String... ending) {
        if (!columns.isEmpty()) {
            add(kind, columns, pattern.formatted(Prose.list(Column.headers(columns))) + String.join("", ending));
        }
    }

    private void add(String kind, List<Column> columns, String message) {
        warnings.add(Warning.newBuilder()
                .setKind(kind)
                .addAllColumns(Column.headers(columns))
                .setMessage(message)
                .build());
    }
}
