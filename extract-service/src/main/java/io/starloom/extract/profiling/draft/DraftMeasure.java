package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import java.util.Map;
import java.util.Optional;

/**
 * A measure of the draft.
 *
 * @param overAllTime whether every moment counts, in a fact where by default only the latest does
 */
record DraftMeasure(
        String name,
        String aggregate,
        String argument,
        Optional<DatasetColumn> column,
        boolean overAllTime,
        Optional<String> doubt) {

    static final String TAKINGS = "(total_|net_)?(sales|revenue|amount)|total";

    boolean isSum() {
        return aggregate.equals("sum");
    }

    Map<String, Object> toMap() {
        Map<String, Object> map = YamlMap.inline(aggregate, argument);
        if (overAllTime) {
            map.put("over_time", "all");
        }
        return map;
    }
}
