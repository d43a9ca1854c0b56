package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.MeasureColumn.Additivity;
import io.starloom.extract.profiling.analysis.MeasureGroup;
import io.starloom.extract.profiling.analysis.Phrases;
import java.util.List;
import java.util.Optional;

/**
 * A fact of the draft.
 *
 * @param time the role that the source's event time plays
 * @param series the names of the roles that a snapshot's series are of
 */
record DraftFact(
        String name,
        DraftSource source,
        MeasureGroup group,
        List<DraftRole> roles,
        Optional<DraftRole> time,
        Optional<List<String>> series,
        List<DatasetColumn> attributes,
        List<DraftMeasure> measures,
        List<String> doubts) {

    /** The name of the first sum that is called so. */
    Optional<String> sum(String pattern) {
        return measures.stream()
                .filter(measure -> measure.isSum() && measure.name().matches(pattern))
                .map(DraftMeasure::name)
                .findFirst();
    }

    /** A run rejects a row whose whole grain is empty, though the table's other facts have use for it. */
    private List<String> grainThatIsNeverEmpty() {
        boolean gaps = group.grain().stream().allMatch(column -> column.nulls() > 0);
        return group.grain().stream()
                .map(column -> gaps ? "coalesce(CAST(" + column.name() + " AS text), '(empty)')" : column.name())
                .toList();
    }

    YamlMap toYamlMap() {
        YamlMap yaml = new YamlMap();
        List<String> grain = DatasetColumn.names(group.grain());
        if (!grain.isEmpty()) {
            yaml.doubt(Phrases.list(DatasetColumn.names(group.columns())) + ": the same on all rows of one "
                    + Phrases.list(grain) + ", so counted once for each.");
        }
        doubts.forEach(yaml::doubt);
        yaml.put("source", source.name())
                .put("grain", grainThatIsNeverEmpty())
                .put("dimensions", DraftRole.toYamlMap(roles))
                .put("attributes", DatasetColumn.names(attributes));
        series.ifPresent(of -> {
            List<DatasetColumn> levels = group.columns(Additivity.RUNNING_TOTAL, Additivity.LEVEL);
            yaml.doubt(Phrases.list(DatasetColumn.names(levels))
                    + ": running totals or levels, so only the latest values count."
                    + " To add one up over time instead, give its measure \"over_time: all\".");
            yaml.put("snapshot", YamlMap.inline("along", time.orElseThrow().name(), "series", of));
        });
        YamlMap written = new YamlMap();
        for (DraftMeasure measure : measures) {
            measure.doubt().ifPresent(written::doubt);
            written.put(measure.name(), measure.toMap());
        }
        return yaml.put("measures", written);
    }
}
