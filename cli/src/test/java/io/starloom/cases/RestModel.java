package io.starloom.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import io.starloom.cli.rest.Api;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A model on a running server, under a name that no other test has. */
public final class RestModel implements TestedModel {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ModelClient client;

    public RestModel(URI server) {
        this.client = ModelClient.unique(server);
    }

    @Override
    public void save(String body) {
        accepted(client.save(body));
    }

    @Override
    public void upload(String file, byte[] bytes) {
        client.upload(file, bytes);
    }

    @Override
    public void remove(String file) {
        accepted(client.request().delete("/files/" + Api.encode(file)));
    }

    @Override
    public RunOutcome run(Optional<String> asOf) {
        ObjectNode options = JSON.createObjectNode();
        asOf.ifPresent(time -> options.put("asOf", time));
        JsonNode report = client.awaitEnd(accepted(client.post("/runs", options)));
        if (report.has("error")) {
            assertThat(report.get("state").asText()).isEqualTo("failed");
            throw failure(report.get("error"), "message");
        }
        assertThat(report.get("state").asText()).isEqualTo("succeeded");
        return new RunOutcome(
                report.required("release").asLong(),
                report.required("rebuilt").asBoolean(),
                JSON.convertValue(report.required("sources"), new TypeReference<>() {}));
    }

    @Override
    public void rollBackTo(long release) {
        accepted(client.post("/rollback", JSON.createObjectNode().put("release", release)));
    }

    @Override
    public JsonNode query(JsonNode query) {
        return accepted(client.post("/query", query));
    }

    @Override
    public JsonNode page(String table, long offset, long limit) {
        return client.get("/tables/" + Api.encode(table) + "?limit=" + limit + "&offset=" + offset);
    }

    @Override
    public void delete() {
        client.request().delete();
    }

    private static JsonNode accepted(Response response) {
        if (response.statusCode() / 100 == 4) {
            throw failure(ModelClient.json(new String(response.asByteArray(), StandardCharsets.UTF_8)), "detail");
        }
        return ModelClient.ok(response);
    }

    private static StarloomException failure(JsonNode problem, String message) {
        return new StarloomException(
                ErrorCode.valueOf(problem.required("code").asText()),
                problem.required(message).asText());
    }
}
