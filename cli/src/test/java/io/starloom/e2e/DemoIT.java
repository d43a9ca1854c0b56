package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.e2e.harness.SoakOnly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo loads the examples, and never lets simulated rows meet real ones. */
class DemoIT {
    private static final String PARTIES = """
            {"measures": ["votes", "seats"], "rows": ["party.name"], "order": ["-votes"], "limit": 1}""";

    @Test
    void samplesSaySoAndGiveWayToGivenDataButNeverTheReverse(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        Path sample = Checkout.ROOT.resolve("examples/elections/sample/ElectionData-simulated.csv");
        cli.write(
                "data/elections/ElectionData.csv",
                String.join("\n", Files.readAllLines(sample).subList(0, 4)));

        try (PackagedServer server = PackagedServer.start(cli, "demo")) {
            ModelClient elections = new ModelClient(server.address(), "elections");
            assertThat(server.program().output())
                    .contains(server.address() + "/models/elections", server.address() + "/models/disasters");
            assertThat(notices(elections)).containsExactly("Simulated sample", "Simulated sample");

            for (Object[] again : new Object[][] {{"demo", "--data", "data"}, {"demo"}}) {
                cli.run(again).succeeds();
                assertThat(notices(elections)).containsExactly("Simulated sample", "");
                assertThat(elections.get("/releases")).hasSize(1);
                assertThat(elections.get("/releases/1").get("files").findValuesAsText("name"))
                        .containsExactlyInAnyOrder("ElectionData.csv", "parties.csv", "territories.csv");
            }
        }
    }

    @Test
    @SoakOnly
    void theRealElectionNightIsLoadedAndAnswersAfterARestart(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        try (PackagedServer server =
                PackagedServer.start(cli, "demo", "--data", Checkout.shared().resolve("data"))) {
            ModelClient elections = new ModelClient(server.address(), "elections");
            assertThat(notices(elections)).containsExactly("", "");
            assertThat(elections.query(PARTIES).get("rows")).hasToString("[[\"PS\",1866407,106]]");
        }

        assertThat(cli.run("query", "elections", "-m", "votes,seats", "--by", "party.name")
                        .succeeds()
                        .out())
                .containsPattern("\nPS +1,?866,?407 +106\n");
    }

    /** Those of disasters and elections, in that order. */
    private static List<String> notices(ModelClient any) {
        return ModelClient.ok(any.request().basePath("/api/v1/models").get())
                .valueStream()
                .map(model -> model.path("notice").asText())
                .toList();
    }
}
