package io.starloom.e2e.cases;

import static io.starloom.e2e.harness.ModelClient.ok;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.restassured.response.Response;
import io.starloom.cli.rest.Api;
import io.starloom.e2e.harness.ModelClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes the steps of one case, in order. */
final class Steps {
    private static final YAMLMapper YAML = new YAMLMapper().disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER);
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final ModelClient model;
    private final Path root;
    private final Invariants invariants;
    private final List<JsonNode> releases = new ArrayList<>();
    private JsonNode definition = NODES.objectNode();

    Steps(ModelClient model, Path root) {
        this.model = model;
        this.root = root;
        this.invariants = new Invariants(model);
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
            ok(model.post("/rollback", NODES.objectNode().set("release", release(step.required("rollback")))));
        }
    }

    private void save(JsonNode step) throws IOException {
        Response answer = model.save(YAML.writeValueAsString(step.get("model")));
        if (step.has("refused")) {
            assertRefused(answer, step.get("refused"));
        } else {
            ok(answer);
            definition = step.get("model");
        }
    }

    private void load(JsonNode step) throws IOException {
        for (Map.Entry<String, JsonNode> file : step.get("load").properties()) {
            if (file.getValue().isNull()) {
                ok(model.request().delete("/files/" + Api.encode(file.getKey())));
            } else {
                model.upload(file.getKey(), CaseFiles.bytes(file.getValue(), root));
            }
        }
        JsonNode run = model.run(step.has("as_of") ? NODES.objectNode().set("asOf", step.get("as_of")) : "{}");
        assertThat(run.get("state").asText())
                .as("the run, with %s", run.path("error"))
                .isEqualTo(step.has("fails") ? "failed" : "succeeded");
        if (step.has("fails")) {
            assertNames(run.at("/error/message").asText(), step.get("fails"));
            return;
        }
        releases.add(run.required("release"));
        step.path("sources")
                .properties()
                .forEach(source -> source.getValue()
                        .properties()
                        .forEach(count -> assertThat(run.get("sources")
                                        .required(source.getKey())
                                        .required(count.getKey())
                                        .asLong())
                                .as("the %s rows of %s", count.getKey(), source.getKey())
                                .isEqualTo(count.getValue().asLong())));
        invariants.check(definition, run);
    }

    private void query(JsonNode step) {
        ObjectNode query = step.get("query").deepCopy();
        if (query.has("release")) {
            query.set("release", release(query.get("release")));
        }
        if (step.has("refused")) {
            assertRefused(model.post("/query", query), step.get("refused"));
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
        Rows.compare(rows, step, query.has("order"));
    }

    private void table(JsonNode step) {
        String table = step.get("table").asText();
        String surrogate = table.replaceFirst("^dim_", "") + "_tk";
        ArrayNode rows = NODES.arrayNode();
        for (Map<String, JsonNode> row : model.table(table)) {
            boolean wanted = step.path("where").properties().stream()
                    .allMatch(condition -> Rows.same(row.get(condition.getKey()), condition.getValue()));
            if (wanted && row.get(surrogate).asLong() != 0) {
                ArrayNode cells = rows.addArray();
                step.path("columns")
                        .forEach(column -> cells.add(requireNonNull(row.get(column.asText()), column::asText)));
            }
        }
        Rows.compare(rows, step, false);
    }

    private JsonNode release(JsonNode ordinal) {
        return releases.get(ordinal.asInt() - 1);
    }

    private static void assertRefused(Response answer, JsonNode words) {
        assertThat(answer.statusCode()).as(answer::asString).isBetween(400, 499);
        JsonNode problem = ModelClient.json(new String(answer.asByteArray(), StandardCharsets.UTF_8));
        assertThat(problem.path("code").asText()).isNotEmpty();
        assertNames(problem.path("detail").asText(), words);
    }

    private static void assertNames(String message, JsonNode words) {
        words.forEach(word -> assertThat(message).containsIgnoringCase(word.asText()));
    }
}
