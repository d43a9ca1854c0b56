package io.starloom.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.cases.TestedModel.RunOutcome;
import io.starloom.cases.TestedModel.SourceCounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What holds after every run: rows add up, histories are sound, keys keep their meaning, and no fact dangles. */
final class WarehouseInvariants {
    private final TestedModel model;
    private final Map<String, List<String>> memberOfSurrogate = new HashMap<>();

    WarehouseInvariants(TestedModel model) {
        this.model = model;
    }

    void check(JsonNode definition, RunOutcome run) {
        for (SourceCounts rows : run.sources().values()) {
            assertThat(rows.loaded() + rows.filtered() + rows.duplicates() + rows.rejected())
                    .as("the rows accounted for in %s", rows)
                    .isEqualTo(rows.read());
        }
        Map<String, Set<Long>> surrogates = new HashMap<>();
        definition
                .path("dimensions")
                .properties()
                .forEach(dimension -> surrogates.put(
                        dimension.getKey(),
                        checkDimension(dimension.getKey(), dimension.getValue().path("key"))));
        for (Map.Entry<String, JsonNode> fact : definition.path("facts").properties()) {
            List<Map<String, JsonNode>> rows = model.table("fact_" + fact.getKey());
            for (Map.Entry<String, JsonNode> role :
                    fact.getValue().path("dimensions").properties()) {
                Set<Long> dangling = new HashSet<>(column(rows, role.getKey() + "_tk"));
                dangling.removeAll(
                        surrogates.get(role.getValue().path("dimension").asText(role.getKey())));
                assertThat(dangling)
                        .as("the %s keys of %s that point at no row", role.getKey(), fact.getKey())
                        .isEmpty();
            }
        }
    }

    private Set<Long> checkDimension(String name, JsonNode key) {
        List<Map<String, JsonNode>> rows = model.table("dim_" + name);
        List<Long> surrogates = column(rows, name + "_tk");
        assertThat(surrogates).as("the keys of %s", name).contains(0L).doesNotHaveDuplicates();
        List<String> parts = key.isObject()
                ? key.propertyStream().map(Map.Entry::getKey).toList()
                : key.valueStream().map(JsonNode::asText).toList();
        Map<List<JsonNode>, List<Map<String, JsonNode>>> histories = new HashMap<>();
        for (Map<String, JsonNode> row : rows) {
            long surrogate = row.get(name + "_tk").asLong();
            if (surrogate != 0 && !parts.isEmpty()) {
                List<JsonNode> member = parts.stream().map(row::get).toList();
                // As text, since a changed model may give the key another type.
                List<String> spelling = member.stream().map(JsonNode::asText).toList();
                assertThat(memberOfSurrogate.computeIfAbsent(name + " " + surrogate, first -> spelling))
                        .as("the member that %s %d first meant", name, surrogate)
                        .isEqualTo(spelling);
                histories.computeIfAbsent(member, first -> new ArrayList<>()).add(row);
            }
        }
        histories.values().forEach(WarehouseInvariants::checkHistory);
        return Set.copyOf(surrogates);
    }

    private static void checkHistory(List<Map<String, JsonNode>> versions) {
        versions.sort(Comparator.comparingInt(row -> row.get("version").asInt()));
        for (int index = 0; index < versions.size(); index++) {
            Map<String, JsonNode> row = versions.get(index);
            assertThat(row.get("version").asInt()).as("the version of %s", row).isEqualTo(index + 1);
            assertThat(row.get("is_current").asBoolean())
                    .as("is_current of %s", row)
                    .isEqualTo(row.get("date_to").isNull());
            if (index + 1 < versions.size()) {
                assertThat(row.get("date_to").textValue())
                        .as("the end of %s", row)
                        .isGreaterThan(row.get("date_from").asText())
                        .isLessThanOrEqualTo(
                                versions.get(index + 1).get("date_from").asText());
            }
        }
    }

    private static List<Long> column(List<Map<String, JsonNode>> rows, String name) {
        return rows.stream().map(row -> Long.valueOf(row.get(name).asText())).toList();
    }
}
