package io.starloom.extract.profiling.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the columns that tell a table's rows apart. Measures are no part of a key, even where they happen to differ. */
final class CandidateKeyFinder {
    private static final int MOST_COLUMNS = 4;
    private static final int MOST_CANDIDATES = 10;
    private static final int MOST_KEYS = 5;

    private CandidateKeyFinder() {}

    static List<List<DatasetColumn>> of(TableAnalysis analysis) {
        ProfiledTable table = analysis.table();
        if (table.rows() == 0 || analysis.duplicateRows() > 0) {
            return List.of();
        }
        List<DatasetColumn> usable = analysis.likeliestFirst(ColumnKind::describes).stream()
                .filter(column -> column.nulls() == 0 && (column.varies() || table.rows() == 1))
                .toList();
        List<DatasetColumn> parts = usable.stream()
                .filter(column -> !column.isUnique())
                .limit(MOST_CANDIDATES)
                .sorted(Comparator.comparing(DatasetColumn::position))
                .toList();
        Stream<List<DatasetColumn>> composite =
                ColumnSubsets.minimal(parts, MOST_COLUMNS, key -> isKey(analysis, key)).stream();
        return Stream.concat(usable.stream().filter(DatasetColumn::isUnique).map(List::of), composite)
                .limit(MOST_KEYS)
                .toList();
    }

    private static boolean isKey(TableAnalysis analysis, List<DatasetColumn> columns) {
        RowSample sample = analysis.sample();
        long rows = analysis.table().rows();
        return ColumnSubsets.combinations(columns) >= rows
                && sample.by(columns).count() == sample.rows()
                && (sample.isWhole() || analysis.table().countDistinct(columns) == rows);
    }
}
