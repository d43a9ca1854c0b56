package io.starloom.model.dashboard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A query as a model declares it, with each name in the model's own spelling. */
public record TileQuery(
        List<String> measures,
        List<String> rows,
        List<String> columns,
        List<TileFilter> filters,
        boolean totals,
        List<String> order,
        Optional<Integer> limit,
        Optional<TileTop> top,
        Optional<String> asOf,
        Optional<String> history) {

    /** The values are the text that was typed, as many as the operator takes. */
    public record TileFilter(String field, String op, List<String> values) {}

    public record TileTop(int n, String by, List<String> per) {}

    List<String> fields() {
        return Stream.concat(rows.stream(), columns.stream()).toList();
    }

    /** The names of the answer's columns. */
    List<String> names() {
        return Stream.concat(fields().stream(), measures.stream()).toList();
    }
}
