package io.starloom.extract.profiling.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which columns determine which. What holds in the sample is checked on every row. NULL counts as a value. */
public final class FunctionalDependencies {
    private static final double UNLIKELY = 0.02;
    private static final int FEW_ROWS = 20;

    private final ProfiledTable table;
    private final RowSample sample;
    private final int distinctRows;
    private final Map<List<DatasetColumn>, Found> found = new HashMap<>();

    /** The columns that some others determine, and the number of rows that put this to the test. */
    private record Found(Set<DatasetColumn> dependents, int repeats) {}

    FunctionalDependencies(ProfiledTable table, RowSample sample) {
        this.table = table;
        this.sample = sample;
        this.distinctRows = sample.by(table.columns()).count();
    }

    /** Whether rows that agree on the first columns always agree on the other. */
    public boolean determines(List<DatasetColumn> from, DatasetColumn to) {
        return from.contains(to) || find(from).dependents().contains(to);
    }

    /** Whether the columns determine the other one, and enough of their values repeat to rule out chance. */
    public boolean explains(List<DatasetColumn> from, DatasetColumn to) {
        return chance(from, to) < UNLIKELY;
    }

    /** As {@link #explains}, with the lesser evidence that a table of a few rows can give. */
    public boolean suggests(List<DatasetColumn> from, DatasetColumn to) {
        return chance(from, to) < (sample.rows() <= FEW_ROWS ? 0.5 : UNLIKELY);
    }

    private double chance(List<DatasetColumn> from, DatasetColumn to) {
        return !from.contains(to) && determines(from, to)
                ? Math.pow(sample.by(to).chanceOfAgreeing(), find(from).repeats())
                : 1;
    }

    /** The share of the sample's different rows that repeat an earlier one's values in these columns. */
    public double repetition(List<DatasetColumn> columns) {
        return distinctRows == 0 ? 0 : 1 - (double) sample.by(columns).count() / distinctRows;
    }

    private Found find(List<DatasetColumn> from) {
        return found.computeIfAbsent(List.copyOf(from), columns -> {
            RowGroups groups = sample.by(columns);
            List<DatasetColumn> likely = table.columns().stream()
                    .filter(column -> !columns.contains(column) && groups.determines(sample.by(column)))
                    .toList();
            return new Found(
                    Set.copyOf(sample.isWhole() || likely.isEmpty() ? likely : confirm(columns, likely)),
                    distinctRows - groups.count());
        });
    }

    private List<DatasetColumn> confirm(List<DatasetColumn> from, List<DatasetColumn> likely) {
        String agreements = likely.stream()
                .map(column ->
                        "count(%1$s) = 0 OR (count(%1$s) = count(*) AND min(%1$s) = max(%1$s))".formatted(column.sql()))
                .collect(joining(", "));
        String sql = "SELECT bool_and(COLUMNS(*)) FROM (SELECT %s FROM %s GROUP BY (%s))"
                .formatted(agreements, table.relation(), DatasetColumn.sql(from));
        return table.duck().query(sql, List.of(), result -> {
            result.next();
            List<DatasetColumn> confirmed = new ArrayList<>();
            for (int index = 0; index < likely.size(); index++) {
                if (result.getBoolean(index + 1)) {
                    confirmed.add(likely.get(index));
                }
            }
            return confirmed;
        });
    }
}
