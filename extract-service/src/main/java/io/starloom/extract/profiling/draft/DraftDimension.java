package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import java.util.List;

/** A dimension of the draft, other than a calendar. */
record DraftDimension(
        String name,
        DraftSource source,
        Entity entity,
        List<DraftRole> parents,
        List<String> tracked,
        List<String> doubts) {

    YamlMap toYamlMap() {
        YamlMap yaml = new YamlMap();
        doubts.forEach(yaml::doubt);

        return yaml.put("source", source.name())
                .put("key", DatasetColumn.names(entity.key()))
                .put("attributes", DatasetColumn.names(entity.attributes()))
                .put("parents", DraftRole.toYamlMap(parents))
                .put("track", tracked)
                .put("hierarchies", YamlMap.inline(name + "_levels", HierarchyFinder.of(this)));
    }
}
