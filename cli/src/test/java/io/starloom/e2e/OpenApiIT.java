package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.PackagedServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.example.client.ApiClient;
import org.example.client.ApiException;
import org.example.client.api.FilesApi;
import org.example.client.api.ModelsApi;
import org.example.client.api.QueriesApi;
import org.example.client.api.RunsApi;
import org.example.client.model.Answer;
import org.example.client.model.Drill;
import org.example.client.model.Filter;
import org.example.client.model.Problem;
import org.example.client.model.Query;
import org.example.client.model.RunOptions;
import org.example.client.model.RunReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The committed OpenAPI document, and the client that OpenAPI Generator makes of it in each build. */
class OpenApiIT {
    private static final Path DOCUMENT = Checkout.ROOT.resolve("ui/openapi.yaml");

    @Test
    void theCommittedDocumentIsCurrent() {
        Checkout.assertCurrent(DOCUMENT, Path.of("target/openapi/openapi.yaml"));
    }

    @Test
    void everyOperationSaysWhatItDoesWhatItGivesAndHowItFails() throws IOException {
        JsonNode paths = new YAMLMapper().readTree(DOCUMENT.toFile()).get("paths");

        assertThat(paths.valueStream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allSatisfy(operation -> {
                    assertThat(operation.path("summary").asText()).isNotEmpty();
                    assertThat(operation.get("responses").fieldNames())
                            .toIterable()
                            .contains("4XX", "5XX")
                            .anyMatch(status -> status.startsWith("2"));
                    assertThat(operation.findValues("content").stream().flatMap(JsonNode::valueStream))
                            .allSatisfy(body -> assertThat(body.path("schema")).isNotEmpty());
                });
    }

    @Test
    void aRouteThatOnlyReadsTakesNoBodyAndOneThatQueuesWorkNamesIt() throws IOException {
        JsonNode paths = new YAMLMapper().readTree(DOCUMENT.toFile()).get("paths");

        assertThat(paths.findValues("get")).isNotEmpty().noneMatch(operation -> operation.has("requestBody"));
        assertThat(paths.findValues("202")).isNotEmpty().allMatch(response -> response.has("content"));
    }

    @Test
    void aGeneratedClientAloneSavesUploadsRunsAndQueries(@TempDir Path folder)
            throws IOException, InterruptedException, ApiException {
        String name = PackagedServer.shared().newModel().name();
        ApiClient client = new ApiClient()
                .setBasePath(PackagedServer.shared().address().toString())
                .setReadTimeout(60_000);
        File orders = Files.writeString(folder.resolve("orders.csv"), "city,amount\nÉvora,5\nÉvora,7\nBeja,1\n")
                .toFile();

        new ModelsApi(client).saveModel(name, ShopModel.named(name), null, null);
        new FilesApi(client).uploadFile(name, orders.getName(), orders, null, null);
        RunsApi runs = new RunsApi(client);
        RunReport run = runs.startRun(name, new RunOptions());
        while (run.getEndedAt() == null) {
            run = runs.getRun(name, run.getId(), 30_000);
        }
        assertThat(run.getSources().get("orders").getLoaded()).isEqualTo(3);

        QueriesApi queries = new QueriesApi(client);
        Query query = new Query()
                .addMeasuresItem(
                        queries.describeModel(name, null).getMeasures().get(0).getName())
                .addRowsItem("city")
                .addFiltersItem(
                        new Filter().field("city").op(Filter.OpEnum.NOT_IN).value(List.of("Beja")));
        Answer answer = queries.query(name, query);
        assertThat(answer.getRows()).containsExactly(List.of("Évora", 12.0));
        assertThat(queries.drill(name, new Drill().query(query)).getTotalRows()).isEqualTo(2);

        assertThatExceptionOfType(ApiException.class)
                .isThrownBy(() -> queries.query(name, new Query().addMeasuresItem("revenu")))
                .satisfies(refusal -> assertThat(
                                Problem.fromJson(refusal.getResponseBody()).getCode())
                        .hasToString("INVALID_QUERY"));
    }
}
