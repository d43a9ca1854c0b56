package io.starloom.e2e;

import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.starloom.e2e.harness.FiveProcesses;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.TraceCollector;
import io.starloom.testing.DatabaseServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What an operator sees of one run and one query, in five processes. */
class OperationIT {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String TRACE = "0123456789abcdef0123456789abcdef";
    private static final String CLIENT_SPAN = "0123456789abcdef";

    private static FiveProcesses cluster;
    private static ModelClient model;

    @BeforeAll
    static void loadAndAsk() throws IOException, InterruptedException {
        cluster = FiveProcesses.shared();
        model = ModelClient.unique(cluster.gateway());
        ok(model.save(ShopModel.MODEL));
        model.upload("orders.csv", "city,amount\nFaro,1\nBeja,2\nBeja,twelve\n");
        model.awaitEnd(ok(traced().post("/runs")));
        ok(traced().body(ShopModel.REVENUE_BY_CITY).post("/query"));
    }

    @Test
    void eachServiceAnswersItsProbesAndGivesMetrics() {
        for (String service : FiveProcesses.SERVICES) {
            for (String probe : List.of("started", "live", "ready")) {
                assertThat(manage(service, "/health/" + probe).statusCode())
                        .as("%s of %s", probe, service)
                        .isEqualTo(200);
            }
            assertThat(manage(service, "/metrics").asString()).contains("jvm_memory_used_bytes{");
        }
    }

    @Test
    void whileTheCatalogIsDownLoadAloneIsNotReadyAndStaysAlive() {
        DatabaseServer.MARIADB.kill();
        try {
            assertThat(FiveProcesses.SERVICES)
                    .filteredOn(service -> manage(service, "/health/ready").statusCode() == 503)
                    .containsExactly("load-service");
            assertThat(manage("load-service", "/health/ready").asString()).contains("catalog");
            assertThat(manage("load-service", "/health/live").statusCode()).isEqualTo(200);
        } finally {
            DatabaseServer.MARIADB.start();
        }
        await().atMost(PATIENCE)
                .until(() -> manage("load-service", "/health/ready").statusCode() == 200);
    }

    @Test
    void theMetricsTellRowsRejectsTimesAndTheReleasesAge() {
        String label = "model=\"" + model.name() + "\"";

        await().atMost(PATIENCE)
                .untilAsserted(
                        () -> assertThat(manage("load-service", "/metrics").asString())
                                .contains(
                                        "starloom_runs_total{" + label + ",state=\"succeeded\"} 1.0",
                                        "starloom_rows_total{" + label + ",outcome=\"loaded\",source=\"orders\"} 2.0",
                                        "starloom_rows_total{" + label + ",outcome=\"rejected\",source=\"orders\"} 1.0",
                                        "starloom_stage_seconds_count{" + label + ",stage=\"transform\"} 1",
                                        "starloom_release_age_seconds{" + label + "}",
                                        "starloom_runs_active "));
        assertThat(manage("query-service", "/metrics").asString())
                .containsPattern(
                        "grpc_server_processing_duration_seconds_bucket\\{method=\"Ask\".*le=\"3600.0\"} [1-9]");
        assertThat(manage("ui", "/metrics").asString())
                .contains("starloom_requests_seconds_count{operation=\"query\",status=\"200\"}");
    }

    @Test
    void oneTraceCrossesAllFiveAndEverySpanHasItsParent() {
        await().atMost(PATIENCE).untilAsserted(() -> {
            List<TraceCollector.Received> spans = cluster.collector().trace(TRACE);

            assertThat(spans.stream().map(span -> span.service() + " " + span.name()))
                    .contains(
                            "starloom-ui startRun",
                            "starloom-load-service run",
                            "starloom-load-service transform",
                            "starloom-extract-service starloom.extract.Extract/ReadFile",
                            "starloom-transform-service starloom.transform.Transform/Build",
                            "starloom-query-service starloom.query.Queries/Ask");
            assertThat(spans.stream().map(TraceCollector.Received::parent))
                    .isSubsetOf(
                            Stream.concat(Stream.of(CLIENT_SPAN), spans.stream().map(TraceCollector.Received::id))
                                    .toList());
        });
    }

    @Test
    void eachServiceThatWorkedOnARunNamesItAndItsTraceInAJsonLog() throws IOException {
        for (String service : List.of("extract-service", "transform-service", "load-service")) {
            List<JsonNode> labels = cluster.log(service)
                    .lines()
                    .map(line -> ModelClient.json(line).path("mdc"))
                    .filter(mdc -> mdc.path("model").asText().equals(model.name()))
                    .toList();

            assertThat(labels).as(service).isNotEmpty().allSatisfy(mdc -> {
                assertThat(mdc.get("run").asText()).isEqualTo("1");
                assertThat(mdc.get("traceId").asText()).isEqualTo(TRACE);
            });
        }
    }

    private static RequestSpecification traced() {
        return model.request()
                .contentType("application/json")
                .header("traceparent", "00-" + TRACE + "-" + CLIENT_SPAN + "-01");
    }

    private static Response manage(String service, String path) {
        return RestAssured.get(cluster.management(service).resolve(path));
    }
}
