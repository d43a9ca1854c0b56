package io.starloom.e2e.spark;

import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Spark on a real cluster. {@code scripts/test-spark} runs every case on it as well. */
class SparkIT {
    // The cost of planning a step must not double with each.
    private static final String MANY_ATTRIBUTES = IntStream.range(0, 20)
            .mapToObj(n -> "{tag%d: guest + %d}".formatted(n, n))
            .collect(Collectors.joining(", "));
    private static final String MODEL = """
            sources:
              visits:
                inputs: [{file: "visits*.csv"}]
                load: incremental
                key: [visit]
                event_time: at
                max_rejects: 1
            dimensions:
              day: {calendar: day}
              guest: {source: visits, key: [guest], attributes: [town, %s], track: all}
            facts:
              visit:
                source: visits
                dimensions: {day: {key: [at]}, guest: {key: [guest]}}
                measures: {spent: {sum: spent}}
            """.formatted(MANY_ATTRIBUTES);
    private static final String HEADER = "visit,at,guest,town,spent\n";
    private static final String BY_TOWN = """
            {"measures": ["spent"], "rows": ["guest.town"]}""";

    @Test
    void aRunSurvivesTheLossOfAWorkerAndAWarehouseSwitchesEngines() throws Exception {
        Path folder = Checkout.scratch("engines");
        try (SparkCluster cluster = new SparkCluster();
                PackagedServer server = PackagedServer.start(new Cli(folder, cluster.environment()), "serve")) {
            ModelClient model = new ModelClient(server.address(), "inn");
            ok(model.save(MODEL));
            model.upload(
                    "visits1.csv",
                    HEADER
                            + "1,2024-01-01,7,Cork,1.50\n2,2024-03-01,7,Cork,2\n3,2024-03-02,8,O'Hare\\,4\n4,soon,8,Cork,8\n");
            JsonNode started = ok(model.post("/runs", "{}"));
            awaitStep(model, started, "dim_guest");
            cluster.loseAWorker();

            JsonNode report = model.awaitEnd(started);
            assertThat(report.get("state").asText()).as("%s", report).isEqualTo("succeeded");
            assertThat(report.at("/sources/visits/rejected").asInt()).isOne();
            assertThat(model.query(BY_TOWN).get("rows")).hasToString("[[\"Cork\",3.5],[\"O'Hare\\\\\",4]]");

            model.upload("visits2.csv", HEADER + "5,2024-02-01,7,Bray,16\n2,2024-03-01,7,Cork,32\n");
            JsonNode cancelled = ok(model.post("/runs", "{}"));
            awaitStep(model, cancelled, "dim_guest");
            ok(model.post("/runs/" + cancelled.get("id") + "/cancel", "{}"));
            assertThat(model.awaitEnd(cancelled).get("state").asText()).isEqualTo("cancelled");
        }
        try (PackagedServer onDuckDb = PackagedServer.start(new Cli(folder), "serve")) {
            ModelClient model = new ModelClient(onDuckDb.address(), "inn");
            assertThat(model.run("{}").get("rebuilt").asBoolean()).isFalse();
            assertThat(model.query(BY_TOWN).get("rows"))
                    .hasToString("[[\"Bray\",16],[\"Cork\",33.5],[\"O'Hare\\\\\",4]]");
            assertThat(model.table("dim_guest")).hasSize(5);
        }
    }

    private static void awaitStep(ModelClient model, JsonNode run, String step) throws InterruptedException {
        while (true) {
            JsonNode report = model.get("/runs/" + run.get("id"));
            assertThat(report.get("state").asText()).as("%s", report).isIn("queued", "running");
            if (report.path("progress").toString().contains(step)) {
                return;
            }
            Thread.sleep(50);
        }
    }
}
