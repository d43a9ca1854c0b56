package io.starloom.extract.profiling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The search that keys and series share. */
final class ColumnSubsets {
    private ColumnSubsets() {}

    /** The sets of up to {@code most} columns that pass a test while no part of them does, the smaller first. */
    static List<List<DatasetColumn>> minimal(
            List<DatasetColumn> columns, int most, Predicate<List<DatasetColumn>> test) {
        List<List<DatasetColumn>> passed = new ArrayList<>();
        for (int size = 1; size <= most; size++) {
            for (List<DatasetColumn> subset : ofSize(columns, size)) {
                if (passed.stream().noneMatch(subset::containsAll) && test.test(subset)) {
                    passed.add(subset);
                }
            }
        }
        return passed;
    }

    static List<List<DatasetColumn>> ofSize(List<DatasetColumn> columns, int size) {
        if (size == 0) {
            return List.of(List.of());
        }
        return IntStream.range(0, columns.size())
                .boxed()
                .flatMap(first -> ofSize(columns.subList(first + 1, columns.size()), size - 1).stream()
                        .map(rest -> join(List.of(columns.get(first)), rest)))
                .toList();
    }

    static List<DatasetColumn> join(List<DatasetColumn> first, List<DatasetColumn> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The most combinations of values that the columns can have. */
    static double combinations(List<DatasetColumn> columns) {
        return columns.stream()
                .mapToDouble(column -> (double) column.distinct() + (column.nulls() > 0 ? 1 : 0))
                .reduce(1, (one, other) -> one * other);
    }
}
