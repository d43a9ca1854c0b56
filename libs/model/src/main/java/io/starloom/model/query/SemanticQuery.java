package io.starloom.model.query;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Measures by fields, in the names of a model. Tiles, REST and gRPC all come down to this one shape.
 *
 * @param filters on fields and on measures; all must hold
 * @param order fields and measures, each with a leading minus for descending
 * @param history {@code as_was} or {@code current}
 */
public record SemanticQuery(
        List<String> measures,
        List<String> rows,
        List<String> columns,
        List<QueryFilter> filters,
        boolean totals,
        List<String> order,
        Optional<Integer> limit,
        Optional<TopN> top,
        Optional<String> asOf,
        Optional<String> history) {

    public SemanticQuery withMeasures(List<String> others) {
        return new SemanticQuery(others, rows, columns, filters, totals, order, limit, top, asOf, history);
    }

    public List<String> fields() {
        return Stream.concat(rows.stream(), columns.stream()).toList();
    }

    /** The names of the answer's columns. */
    public List<String> names() {
        return Stream.concat(fields().stream(), measures.stream()).toList();
    }
}
