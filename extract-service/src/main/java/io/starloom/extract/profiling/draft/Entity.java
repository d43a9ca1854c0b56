package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import java.util.List;
import java.util.stream.Stream;

/**
 * Columns of a flat table that describe one kind of thing.
 *
 * @param key the first column, and those that it took to tell the things apart
 * @param tracked the attributes that change over time
 */
record Entity(List<DatasetColumn> key, List<DatasetColumn> attributes, List<DatasetColumn> tracked) {

    static Entity of(DatasetColumn only) {
        return new Entity(List.of(only), List.of(), List.of());
    }

    List<DatasetColumn> columns() {
        return Stream.concat(key.stream(), attributes.stream()).toList();
    }

    String name() {
        DatasetColumn first = key.get(0);
        boolean place = NameHint.PLACE.in(first)
                && columns().stream().filter(NameHint.PLACE::in).count() > 1;
        if (place
                && columns().stream()
                        .anyMatch(other -> NameHint.PLACE.in(other) && !EntityNames.isNamedAfter(other, first))) {
            return "location";
        }
        return attributes.isEmpty() && NameHint.STANDARD_CODE.in(first) ? first.name() : EntityNames.stemOrName(first);
    }
}
