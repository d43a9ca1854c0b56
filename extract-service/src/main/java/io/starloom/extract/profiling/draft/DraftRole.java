package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import java.util.List;
import java.util.Optional;

/**
 * How a fact or a dimension of the draft finds a member.
 *
 * @param columns those that the key is made from
 * @param target empty for a calendar
 */
record DraftRole(
        String name, String dimension, List<String> key, List<DatasetColumn> columns, Optional<DraftDimension> target) {
    static final String DAYS = "date";
    static final String MINUTES = "time";

    static DraftRole to(DraftDimension dimension, String name, List<DatasetColumn> columns) {
        return new DraftRole(name, dimension.name(), DatasetColumn.names(columns), columns, Optional.of(dimension));
    }

    static DraftRole toCalendar(DraftSource source, String name, DatasetColumn column) {
        String calendar = source.hasTimesOfDay(column) ? MINUTES : DAYS;
        return new DraftRole(name, calendar, List.of(column.name()), List.of(column), Optional.empty());
    }

    static YamlMap toYamlMap(List<DraftRole> roles) {
        YamlMap yaml = new YamlMap();
        for (DraftRole role : roles) {
            Object dimension = role.name.equals(role.dimension) ? List.of() : role.dimension;
            yaml.put(role.name, YamlMap.inline("dimension", dimension, "key", role.key));
        }
        return yaml;
    }
}
