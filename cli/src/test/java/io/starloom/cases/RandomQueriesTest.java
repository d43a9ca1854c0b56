package io.starloom.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code -Dseed=N} makes another warehouse and other queries, and {@code -Dqueries=N} more of them. */
@Tag("slow")
class RandomQueriesTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int QUERIES = Integer.getInteger("queries", 120);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final RandomLibrary LIBRARY = RandomLibrary.random(new Random(SEED));
    // For each measure that is a sum or a count, the column of a drill-through that adds up to it.
    private static final Map<String, String> ADDED_FROM = Map.of(
            "fines",
            "fines",
            "loans",
            "loans",
            "fined",
            "fined",
            "owed",
            "owed",
            "first_owed",
            "first_owed",
            "loans_so_far",
            "loans");

    private static InProcessModel model;

    @BeforeAll
    static void load() throws IOException {
        model = InProcessServices.newModel();
        LIBRARY.loadInto(model);
    }

    @Test
    void everyCellAndTotalIsWhatANaiveEvaluatorGives() {
        queries().parallel().forEach(query -> {
            Map<List<String>, JsonNode> levels = levels(query);
            assertThat(levels)
                    .as("%s", query)
                    .hasSize((query.rows().size() + 1) * (query.columns().size() + 1));
            levels.forEach((fields, rows) -> {
                Map<List<Object>, List<Double>> expected = new NaiveEvaluator(LIBRARY, query).level(fields);
                assertThat(rows.valueStream().map(row -> key(query, fields, row)))
                        .as("the cells by %s of %s", fields, query)
                        .containsExactlyInAnyOrderElementsOf(expected.keySet());
                for (JsonNode row : rows) {
                    assertThat(row.valueStream()
                                    .skip(query.fields().size())
                                    .mapToDouble(value -> value.asDouble(Double.NaN))
                                    .toArray())
                            .as("%s by %s of %s", row, fields, query)
                            .containsExactly(
                                    expected.get(key(query, fields, row)).stream()
                                            .mapToDouble(value -> value)
                                            .toArray(),
                                    within(1e-6));
                }
            });
        });
    }

    @Test
    void theRowsOfADrillThroughAddUpToTheirCell() {
        Random random = new Random(SEED);
        List<String> drilled = new ArrayList<>();
        queries()
                .filter(query -> ADDED_FROM.containsKey(query.measures().get(0)))
                .forEach(query -> levels(query).forEach((fields, rows) -> {
                    if (!rows.isEmpty()) {
                        assertAddsUp(query, fields, rows.get(random.nextInt(rows.size())));
                        drilled.add(query.measures().get(0));
                    }
                }));
        assertThat(drilled).containsAll(ADDED_FROM.keySet());
    }

    private static void assertAddsUp(RandomQuery query, List<String> fields, JsonNode row) {
        ObjectNode drill = JSON.createObjectNode().set("query", JSON.valueToTree(query));
        ObjectNode cell = drill.putObject("cell");
        fields.forEach(field -> cell.set(field, row.get(query.fields().indexOf(field))));
        JsonNode facts = model.drill(drill);
        int column = facts.get("columns")
                .findValuesAsText("name")
                .indexOf(ADDED_FROM.get(query.measures().get(0)));
        // The decimal value of null is zero.
        assertThat(facts.get("rows")
                        .valueStream()
                        .map(fact -> fact.get(column).decimalValue())
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .as("%s", drill)
                .isEqualByComparingTo(row.get(query.fields().size()).decimalValue());
    }

    private static Stream<RandomQuery> queries() {
        Random random = new Random(SEED);
        return Stream.generate(() -> RandomQuery.next(random)).limit(QUERIES).toList().stream();
    }

    /** The cells and each level of totals, by the fields that are not rolled up. */
    private static Map<List<String>, JsonNode> levels(RandomQuery query) {
        JsonNode answer = model.query(JSON.<JsonNode>valueToTree(query));
        Map<List<String>, JsonNode> levels = new HashMap<>(Map.of(query.fields(), answer.get("rows")));
        for (JsonNode total : answer.get("totals")) {
            List<String> fields = new ArrayList<>(query.fields());
            total.get("rolledUp").forEach(field -> fields.remove(field.asText()));
            levels.put(fields, total.get("rows"));
        }
        return levels;
    }

    private static List<Object> key(RandomQuery query, List<String> fields, JsonNode row) {
        return fields.stream()
                .map(field -> JSON.convertValue(row.get(query.fields().indexOf(field)), Object.class))
                .toList();
    }
}
