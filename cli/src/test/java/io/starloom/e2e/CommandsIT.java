package io.starloom.e2e;

import static io.starloom.e2e.harness.ModelClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, in each of the three ways that they reach a warehouse. */
class CommandsIT {
    @Test
    void aWarehouseOutlivesTheCommandThatLoadedItWhateverItsPathsAreCalled(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.write("a loja/model.yaml", ShopModel.named("shop"));
        cli.write("a loja/orders.csv", "city,amount\nFaro,1\n");
        cli.write("dados de março/orders é.csv", "city,amount\nÉvora,5\nBeja,7\nBeja,x\n");
        String home = "--home=armazém, ${nº 1}";

        ChildProcess.Outcome run = cli.run("run", "a loja/model.yaml", "--data", "dados de março", home)
                .succeeds();

        assertThat(run.out())
                .containsPattern("orders +3 +2 +0 +0 +1\n")
                .contains("starloom rejects shop 1", "published release 1");
        assertThat(run.err()).doesNotContain("INFO", "WARN", "Quarkus");
        assertThat(cli.run(
                                home,
                                "query",
                                "shop",
                                "-m",
                                "revenue",
                                "--by",
                                "city",
                                "--where",
                                "city = 'Évora'",
                                "--format",
                                "csv")
                        .succeeds()
                        .out())
                .containsPattern("^\uFEFF?city,revenue\r?\nÉvora,5\r?\n$");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a loja", "dados de março", "armazém, ${nº 1}");
    }

    @Test
    void commandsUseTheServerThatHasTheirHomeOpen() throws IOException, InterruptedException {
        PackagedServer server = PackagedServer.shared();
        Cli cli = server.cli();
        ModelClient model = server.newModel();
        String name = model.name();
        Path file = cli.write(name + "/model.yaml", model.yaml(ShopModel.INCREMENTAL));
        cli.write(name + "/orders-1.csv", "city,amount\nFaro,5\nFaro,twelve\n");
        cli.run("run", file, "--as-of", "2024-03-01").succeeds();
        cli.write(name + "/orders-2.csv", "city,amount\nBeja,7\n");

        assertThat(json(cli.run("run", file, "--format", "json").succeeds().out()))
                .isEqualTo(model.get("/runs/2"));
        assertThat(model.get("/files")).as("the uploads").isEmpty();
        assertThat(cli.run("query", name, "-m", "revenue").succeeds().out()).contains("12");
        assertThat(cli.run("rejects", name, 1).succeeds().out()).contains("orders-1.csv,3,amount,twelve");
        assertThat(cli.run("runs", name, "--format", "csv").succeeds().out())
                .contains("1,succeeded,request,2024-03-01T00:00:00,1,2,1,1,");
        assertThat(cli.run("rollback", name).succeeds().out()).contains("Release 1 of " + name + " is current");
        assertThat(cli.run("run", file).succeeds().out()).contains("orders-2.csv", "at release 1");
        cli.run("run", file, "--readmit", "--rebuild").succeeds();
        cli.run("forget", name, "orders-1.csv").succeeds();
        assertThat(cli.run("releases", name, 4).succeeds().out())
                .contains("orders-2.csv")
                .doesNotContain("orders-1.csv");
        assertThat(cli.run("models").succeeds().out()).containsPattern(name + " +4 ");
        assertThat(cli.run("cancel", name).succeeds().out()).contains("No run");
        cli.run("serve", "--port", 0).failsWith(1, "already served at " + server.address());
    }

    @Test
    void aRemoteServerIsSentTheMatchingFilesThatItLacksAndLosesThoseThatAreGone(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        ModelClient model = PackagedServer.shared().newModel();
        cli.write("model.yaml", model.yaml(ShopModel.MODEL));
        cli.write("salaries.csv", "not an input");
        cli.write("orders-1.csv", "city,amount\nFaro,5\n");
        Path withdrawn = cli.write("orders-2.csv", "city,amount\nBeja,7\n");
        cli.run("run", "model.yaml", "--server", model.server()).succeeds();
        Files.delete(withdrawn);
        cli.write("orders-3.csv", "city,amount\nÉvora,9\n");

        String progress = cli.run("run", "model.yaml", "--server", model.server() + "/")
                .succeeds()
                .err();

        assertThat(progress).contains("orders-2.csv", "orders-3.csv").doesNotContain("orders-1.csv");
        assertThat(model.get("/files").findValuesAsText("name")).containsExactly("orders-1.csv", "orders-3.csv");
        assertThat(model.query(ShopModel.REVENUE_BY_CITY).get("rows"))
                .containsExactlyInAnyOrder(json("[\"Faro\",5]"), json("[\"Évora\",9]"));
        assertThat(folder.resolve(".starloom")).doesNotExist();
    }

    @Test
    void commandsThatStartAtOnceShareOneHomeAndEachLoadsItsOwnData(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.write("model.yaml", "format: 1\nname: shop\n" + ShopModel.INCREMENTAL);
        List<ChildProcess> runs = new ArrayList<>();
        for (int amount : List.of(1, 20, 300)) {
            cli.write(amount + "/orders-" + amount + ".csv", "city,amount\nFaro," + amount + "\n");
            runs.add(cli.start("run", "model.yaml", "--data", amount));
        }

        for (ChildProcess run : runs) {
            run.finish().succeeds();
        }
        assertThat(cli.run("query", "shop", "-m", "revenue").succeeds().out()).contains("321");
    }

    @Test
    void aServerThatWasKilledLeavesNothingInTheWay(@TempDir Path folder) throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.write("model.yaml", ShopModel.named("shop"));
        cli.write("orders.csv", "city,amount\nFaro,5\n");
        PackagedServer.start(cli, "serve").program().kill();

        assertThat(cli.run("run", "model.yaml").succeeds().out()).contains("published release 1");
    }
}
