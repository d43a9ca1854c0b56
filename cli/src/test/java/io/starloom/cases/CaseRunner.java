package io.starloom.cases;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.starloom.cases.TestedModel.RunOutcome;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Takes the steps of one case, in order. */
final class CaseRunner {
    private static final YAMLMapper YAML = new YAMLMapper().disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER);
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final TestedModel model;
    private final Path root;
    private final WarehouseInvariants invariants;
    private final List<Long> releases = new ArrayList<>();
    private JsonNode definition = NODES.objectNode();

    CaseRunner(TestedModel model, Path root) {
        this.model = model;
        this.root = root;
        this.invariants = new WarehouseInvariants(model);
    }

    void take(JsonNode step) throws IOException {
        if (step.has("model")) {
            save(step);
        } else if (step.has("load")) {
            load(step);
        } else if (step.has("query")) {
            query(step);
        } else if (step.has("table")) {
            table(step);
        } else {
            model.rollBackTo(release(step.required("rollback")));
        }
    }

    private void save(JsonNode step) throws IOException {
        String body = YAML.writeValueAsString(step.get("model"));
        if (step.has("refused")) {
            assertRefused(() -> model.save(body), step.get("refused"));
        } else {
            model.save(body);
            definition = step.get("model");
        }
    }

    private void load(JsonNode step) throws IOException {
        for (Map.Entry<String, JsonNode> file : step.get("load").properties()) {
            if (file.getValue().isNull()) {
                model.remove(file.getKey());
            } else {
                model.upload(file.getKey(), CaseFiles.bytes(file.getValue(), root));
            }
        }
        Optional<String> asOf = Optional.ofNullable(step.get("as_of")).map(JsonNode::asText);
        if (step.has("fails")) {
            assertRefused(() -> model.run(asOf), step.get("fails"));
            return;
        }
        RunOutcome run = model.run(asOf);
        releases.add(run.release());
        JsonNode counts = YAML.valueToTree(run.sources());
        for (Map.Entry<String, JsonNode> source : step.path("sources").properties()) {
            for (Map.Entry<String, JsonNode> count : source.getValue().properties()) {
                assertThat(counts.required(source.getKey())
                                .required(count.getKey())
                                .asLong())
                        .as("the %s rows of %s", count.getKey(), source.getKey())
                        .isEqualTo(count.getValue().asLong());
            }
        }
        invariants.check(definition, run);
    }

    private void query(JsonNode step) {
        ObjectNode query = step.get("query").deepCopy();
        if (query.has("release")) {
            query.put("release", release(query.get("release")));
        }
        if (step.has("refused")) {
            assertRefused(() -> model.query(query), step.get("refused"));
            return;
        }
        JsonNode answer = model.query(query);
        List<String> columns = answer.get("columns").findValuesAsText("name");
        ArrayNode rows = answer.withArray("rows");
        for (JsonNode total : answer.path("totals")) {
            for (JsonNode row : total.get("rows")) {
                total.get("rolledUp").forEach(field -> ((ArrayNode) row).set(columns.indexOf(field.asText()), "(all)"));
                rows.add(row);
            }
        }
        ExpectedRows.compare(rows, step, query.has("order"));
    }

    private void table(JsonNode step) {
        String table = step.get("table").asText();
        String surrogate = table.replaceFirst("^dim_", "") + "_tk";
        ArrayNode rows = NODES.arrayNode();
        for (Map<String, JsonNode> row : model.table(table)) {
            boolean wanted = step.path("where").properties().stream()
                    .allMatch(condition -> ExpectedRows.same(row.get(condition.getKey()), condition.getValue()));
            if (wanted && row.get(surrogate).asLong() != 0) {
                ArrayNode cells = rows.addArray();
                step.path("columns")
                        .forEach(column -> cells.add(requireNonNull(row.get(column.asText()), column::asText)));
            }
        }
        ExpectedRows.compare(rows, step, false);
    }

    private long release(JsonNode ordinal) {
        return releases.get(ordinal.asInt() - 1);
    }

    private static void assertRefused(ThrowingCallable request, JsonNode words) {
        StarloomException refusal = assertThatExceptionOfType(StarloomException.class)
                .isThrownBy(request)
                .actual();
        assertThat(refusal.code().kind())
                .as("the kind of the refusal: %s", refusal.getMessage())
                .isNotIn(ErrorCode.Kind.INTERNAL, ErrorCode.Kind.UNAVAILABLE);
        words.forEach(word -> assertThat(refusal.getMessage()).containsIgnoringCase(word.asText()));
    }
}
