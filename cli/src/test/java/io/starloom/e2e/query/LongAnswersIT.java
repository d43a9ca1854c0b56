package io.starloom.e2e.query;

import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A table far larger than any buffer, on a server that works on one question at a time and keeps no answer. */
class LongAnswersIT {
    private static final int ROWS = 150_000;
    private static final String HEADER = "text\n";
    private static final String LINE = "x".repeat(200) + "\n";

    private static PackagedServer server;
    private static ModelClient model;

    @BeforeAll
    static void load() throws IOException, InterruptedException {
        Map<String, String> limits = Map.of(
                "STARLOOM_QUERY_CONCURRENCY", "1", "STARLOOM_QUERY_CACHE_SIZE", "0", "STARLOOM_QUERY_ROW_LIMIT", "10");
        server = PackagedServer.start(new Cli(Checkout.scratch("long-answers"), limits), "serve");
        model = server.newModel();
        ok(model.save("""
                sources: {notes: {inputs: [{file: "*.csv"}], load: incremental}}
                facts: {note: {source: notes, attributes: [text], measures: {notes: {count: "*"}}}}
                """));
        model.upload("many.csv", HEADER + LINE.repeat(ROWS));
        model.run("{}");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aJsonAnswerStopsAtTheRowLimitAndSaysSo() {
        JsonNode page = model.get("/tables/fact_note?release=1");

        assertThat(page.get("rows")).hasSize(10);
        assertThat(page.get("truncated").asBoolean()).isTrue();
        assertThat(page.get("totalRows").asInt()).isEqualTo(ROWS);
        model.request().get("/tables/fact_note?limit=11").then().statusCode(400);
    }

    @Test
    void anExportThatItsClientLeavesGivesUpItsTurn() throws IOException {
        HttpURLConnection export = export();
        assertThat(export.getInputStream().read()).isPositive();
        export.disconnect();

        assertThat(model.query("{\"measures\": [\"notes\"], \"release\": 1}")
                        .at("/rows/0/0")
                        .asInt())
                .isEqualTo(ROWS);
    }

    @Test
    void anExportKeepsItsReleaseWhileARunPublishesAnother() throws IOException {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(export().getInputStream(), StandardCharsets.UTF_8))) {
            assertThat(lines.readLine()).isEqualTo("fact_note_tk,text");
            model.upload("more.csv", HEADER + LINE);
            assertThat(model.run("{\"rebuild\": true}").get("release").asInt()).isEqualTo(2);

            assertThat(lines.lines().count()).isEqualTo(ROWS);
        }
    }

    private static HttpURLConnection export() throws IOException {
        HttpURLConnection connection = (HttpURLConnection) server.address()
                .resolve("/api/v1/models/" + model.name() + "/tables/fact_note")
                .toURL()
                .openConnection();
        connection.setRequestProperty("Accept", "text/csv");
        return connection;
    }
}
