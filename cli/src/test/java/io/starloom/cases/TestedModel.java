package io.starloom.cases;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.model.error.StarloomException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One model in some Starloom, with what a user can do to it. Queries and answers are the REST API's JSON. A refusal,
 * and a run that fails, is a {@link StarloomException}.
 */
public interface TestedModel {
    /** A run that has succeeded, with the rows of each source. */
    record RunOutcome(long release, boolean rebuilt, Map<String, SourceCounts> sources) {}

    record SourceCounts(long read, long loaded, long filtered, long duplicates, long rejected) {}

    /** Saves YAML that lacks its {@code format} and {@code name}. */
    void save(String body);

    void upload(String file, byte[] bytes);

    default void upload(String file, String text) {
        upload(file, text.getBytes(StandardCharsets.UTF_8));
    }

    void remove(String file);

    RunOutcome run(Optional<String> asOf);

    default RunOutcome run() {
        return run(Optional.empty());
    }

    void rollBackTo(long release);

    JsonNode query(JsonNode query);

    default JsonNode query(String query) {
        return query(ModelClient.json(query));
    }

    /** The answer that has a table's rows from this offset on, as far as one answer goes. */
    JsonNode page(String table, long offset, long limit);

    /** All rows of a table, each by its columns' names. */
    default List<Map<String, JsonNode>> table(String table) {
        int longestPage = 100_000;
        List<Map<String, JsonNode>> rows = new ArrayList<>();
        JsonNode page;
        do {
            page = page(table, rows.size(), longestPage);
            List<String> columns = page.get("columns").findValuesAsText("name");
            for (JsonNode row : page.get("rows")) {
                rows.add(IntStream.range(0, columns.size()).boxed().collect(Collectors.toMap(columns::get, row::get)));
            }
        } while (page.get("rows").size() == longestPage);
        return rows;
    }

    /** Frees a server of the model. */
    default void delete() {}
}
