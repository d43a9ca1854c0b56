package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.cases.Case;
import io.starloom.cases.RestModel;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.FiveProcesses;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What holds in one process holds across {@link FiveProcesses}. */
class FiveProcessesIT {
    private static URI gateway;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        gateway = FiveProcesses.shared().gateway();
    }

    @TestFactory
    Stream<DynamicTest> theCasesPass() throws IOException {
        return Case.tests(Case.forServers(), () -> new RestModel(gateway));
    }

    @Test
    void theRealElectionNightHasItsFinalResults() throws IOException {
        Case.shared().stream()
                .filter(each -> each.name().contains("final results"))
                .findFirst()
                .orElseThrow()
                .runOn(new RestModel(gateway));
    }

    @Test
    void aFileOfManyChunksGoesInAndItsRejectsComeBack() {
        ModelClient model = ModelClient.unique(gateway);
        ModelClient.ok(model.save(ShopModel.MODEL));
        model.upload("orders.csv", "city,amount\n" + "Faro,1\n".repeat(1_000_000) + "Beja,twelve\n");

        JsonNode run = model.run("{}");

        assertThat(model.query(ShopModel.REVENUE_BY_CITY).get("rows")).hasToString("[[\"Faro\",1000000]]");
        assertThat(model.request().get("/runs/" + run.get("id") + "/rejects").asString())
                .contains("orders.csv,1000002,amount,twelve");
    }

    @Test
    void aBackupOfTheClusterRestoresOnALaptop(@TempDir Path folder) throws IOException, InterruptedException {
        DailySales sales = DailySales.saved(ModelClient.unique(gateway));
        sales.deliver(1);
        Cli cli = new Cli(folder);
        cli.run("backup", "copy", "--server", gateway).succeeds();
        sales.deliver(2);
        cli.run("backup", "copy", "--server", gateway).succeeds();

        try (PackagedServer laptop = PackagedServer.start(cli, "serve")) {
            assertThat(cli.run("restore", "copy").succeeds().out())
                    .contains(sales.model().name());
            DailySales restored = sales.on(laptop.address());
            assertThat(restored.model().get("/releases"))
                    .isEqualTo(sales.model().get("/releases"));
            assertThat(restored.model().table("dim_customer"))
                    .isEqualTo(sales.model().table("dim_customer"));
            assertThat(restored.days()).isEqualTo(2);
            restored.deliver(3);
            assertThat(restored.days()).isEqualTo(3);
        }
    }
}
