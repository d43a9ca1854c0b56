package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.RowSample;
import io.starloom.model.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the path from coarse to fine through a dimension's columns. */
final class HierarchyFinder {
    // Two towns of one name do not keep towns from being a level under their states.
    private static final double MOST_EXCEPTIONS = 0.2;

    private HierarchyFinder() {}

    /** The levels' fields from the coarsest down. There are none, or at least two. */
    static List<String> of(DraftDimension dimension) {
        List<String> above = throughParents(dimension);
        return label(dimension)
                .filter(unused -> !above.isEmpty())
                .map(label -> Stream.concat(above.stream(), Stream.of(label)).toList())
                .orElseGet(() -> DatasetColumn.names(
                        within(dimension.source(), dimension.entity().columns())));
    }

    /** The longest chain of labels above a dimension, as a country's and a city's are above an address. */
    private static List<String> throughParents(DraftDimension dimension) {
        return dimension.parents().stream()
                .filter(role -> role.columns().get(0).distinct() > 1)
                .flatMap(role -> role.target().stream()
                        .map(parent -> Stream.concat(throughParents(parent).stream(), label(parent).stream())
                                .map(field -> role.name() + "." + field)
                                .toList()))
                .max(Comparator.comparing(List::size))
                .orElse(List.of());
    }

    private static Optional<String> label(DraftDimension dimension) {
        return dimension.entity().attributes().stream()
                .filter(column -> column.isText() && !NameHint.PERSONAL.closes(column))
                .filter(column -> NameHint.NAME.ends(column.header()) || Names.same(column.name(), dimension.name()))
                .map(DatasetColumn::name)
                .findFirst();
    }

    private static List<DatasetColumn> within(DraftSource source, List<DatasetColumn> columns) {
        RowSample sample = source.analysis().sample();
        List<DatasetColumn> finestFirst = columns.stream()
                .filter(column -> source.kind(column).namesThings())
                .sorted(Comparator.comparing(
                        column -> -column.distinct() * (NameHint.NAME.ends(column.header()) ? 1.1 : 1)))
                .toList();
        List<DatasetColumn> levels = new ArrayList<>();
        for (DatasetColumn column : finestFirst) {
            boolean above = levels.isEmpty()
                    || (column.distinct() <= 0.9 * levels.get(0).distinct()
                            && (column.varies() || NameHint.PLACE.in(column))
                            && (source.kind(column) == ColumnKind.CATEGORY || NameHint.PLACE.in(column))
                            && sample.by(levels.get(0)).shareSplitBy(sample.by(column)) <= MOST_EXCEPTIONS);
            if (above) {
                levels.add(0, column);
            }
        }
        // Any column at all is above a table's own id.
        boolean trivial =
                levels.size() == 2 && levels.get(1).isUnique() && source.kind(levels.get(1)) == ColumnKind.IDENTIFIER;
        return levels.size() > 1 && !trivial ? levels : List.of();
    }
}
