package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.FiveProcesses;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.testing.DatabaseServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processes are killed at random points of runs. {@code -Dkills=N} says how often, and {@code -Dseed=N} when. */
class FaultsIT {
    // By default, once for each service and once for the catalog.
    private static final int KILLS = Integer.getInteger("kills", FiveProcesses.SERVICES.size() + 1);
    private static final String DATABASE = "the catalog";
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Random random = new Random(Long.getLong("seed", 1));

    @Test
    void whicheverPartIsKilledNoRowIsLostOrDoubledNoAnswerIsWrongAndNoRunIsStuck() throws Exception {
        FiveProcesses cluster = FiveProcesses.shared();
        List<String> victims = Stream.concat(Stream.of(DATABASE), FiveProcesses.SERVICES.stream())
                .toList();
        DailySales sales = DailySales.saved(ModelClient.unique(cluster.gateway()));
        int runMillis = warmUp(sales);
        AnswerWatcher watcher = new AnswerWatcher(sales);
        try (watcher) {
            for (int kill = 0; kill < KILLS; kill++) {
                JsonNode run = startRunAndWait(sales, kill + 3, runMillis);
                String victim = victims.get(kill % victims.size());
                if (victim.equals(DATABASE)) {
                    DatabaseServer.MARIADB.kill();
                    DatabaseServer.MARIADB.start();
                } else {
                    cluster.kill(victim);
                    cluster.start(victim);
                }
                assertRecovers(sales, run, kill + 3, victim);
            }
        }
        assertSettled(sales.model());
    }

    @Test
    void killingTheOneProcessLeavesTheOldOrTheNewRelease(@TempDir Path folder)
            throws IOException, InterruptedException {
        PackagedServer server = PackagedServer.start(new Cli(folder), "serve");
        DailySales sales = DailySales.saved(server.newModel());
        int runMillis = warmUp(sales);
        for (int kill = 0; kill < Math.max(1, KILLS / 10); kill++) {
            JsonNode run = startRunAndWait(sales, kill + 3, runMillis);
            server.program().kill();
            server = PackagedServer.start(server.cli(), "serve");
            sales = sales.on(server.address());
            assertRecovers(sales, run, kill + 3, "the one process");
        }
        assertSettled(sales.model());
        server.close();
    }

    @Test
    void loadEndsItsRunBeforeItStopsAndDashboardsAnswerWhileItIsDown() throws IOException, InterruptedException {
        FiveProcesses cluster = FiveProcesses.shared();
        DailySales sales = DailySales.saved(ModelClient.unique(cluster.gateway()));
        ModelClient model = sales.model();
        sales.deliver(1);
        List<JsonNode> page = openPage(sales);
        sales.upload(2);
        JsonNode run = sales.start();
        await(() -> model.get("/runs/" + run.get("id")).has("startedAt"));

        cluster.stop("load-service");
        try {
            assertThat(openPage(sales)).isEqualTo(page);
            assertThat(model.query("{\"measures\": [\"revenue\"]}").get("notes").toString())
                    .contains("cannot be reached");
            assertThat(model.post("/runs", "{}").statusCode()).isEqualTo(503);
        } finally {
            cluster.start("load-service");
        }
        await(() -> isUp(sales));
        assertThat(model.awaitEnd(run).get("state").asText()).isEqualTo("succeeded");
        assertThat(sales.days()).isEqualTo(2);
    }

    /** What the web app asks for to show a dashboard. */
    private static List<JsonNode> openPage(DailySales sales) {
        ModelClient model = sales.model();
        return List.of(
                ModelClient.ok(model.request().basePath("/api/v1/models").get()),
                model.get("/dashboards"),
                model.get("/description"),
                model.query(DailySales.QUESTION).get("rows"));
    }

    /** Loads two days, and gives the time that an undisturbed run takes. */
    private static int warmUp(DailySales sales) {
        sales.deliver(1);
        Instant start = Instant.now();
        sales.deliver(2);
        return (int) Duration.between(start, Instant.now()).toMillis();
    }

    private JsonNode startRunAndWait(DailySales sales, int day, int runMillis) throws InterruptedException {
        sales.upload(day);
        JsonNode run = sales.start();
        Thread.sleep(random.nextInt(runMillis));
        return run;
    }

    private static void assertRecovers(DailySales sales, JsonNode run, int day, String victim)
            throws InterruptedException {
        await(() -> isUp(sales));
        JsonNode ended = sales.model().awaitEnd(run);
        String error = ended.at("/error/code").asText();
        System.out.println("Day " + day + ": killed " + victim + ", and the run "
                + ended.get("state").asText() + " " + error);
        assertThat(error).as(ended::toString).isIn("", "INTERRUPTED", "UNAVAILABLE");
        assertThat(sales.days()).isEqualTo(error.isEmpty() ? day : day - 1);
        assertThat(sales.model().load().get("published").asBoolean()).isEqualTo(!error.isEmpty());
        assertThat(sales.days()).isEqualTo(day);
    }

    private static void assertSettled(ModelClient model) {
        assertThat(model.get("/runs?limit=1000").findValuesAsText("state")).doesNotContain("queued", "running");
        assertThat(ModelClient.ok(model.request().basePath("/api/v1").post("/store/verify"))
                        .get("damaged"))
                .isEmpty();
    }

    private static boolean isUp(DailySales sales) {
        Response answer = sales.model().post("/query", DailySales.QUESTION);
        return sales.model().request().get("/releases").statusCode() == 200
                && answer.statusCode() == 200
                && !answer.asString().contains("cannot be reached");
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(deadline);
            Thread.sleep(100);
        }
    }
}
