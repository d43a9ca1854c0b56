package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong at the command line gets one clear message, and the right exit status. */
class FailuresIT {
    private Cli cli;

    @BeforeEach
    void enterFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    @Test
    void aMalformedModelIsNamedWithItsLineAndNothingIsMade() throws IOException, InterruptedException {
        cli.write("model.yaml", ShopModel.named("shop").replace("max_rejects", "max_rejcts"));

        assertThat(cli.run("run", "model.yaml")
                        .failsWith(1, "model.yaml", "ine 7", "\"max_rejects\"")
                        .err())
                .hasLineCount(1);
        assertThat(cli.folder().resolve(".starloom")).doesNotExist();
    }

    @Test
    void aMissingInputIsNamedWithWhereItWasLookedFor() throws IOException, InterruptedException {
        cli.write("model.yaml", ShopModel.named("shop"));

        cli.run("run", "model.yaml").failsWith(1, "orders*.csv", cli.folder().toString());
    }

    @Test
    void aMissingModelFileDataFolderOrHomeIsNamed() throws IOException, InterruptedException {
        cli.write("model.yaml", ShopModel.named("shop"));

        cli.run("run", "modèle.yaml").failsWith(1, "There is no model file modèle.yaml.");
        cli.run("run", "model.yaml", "--data", "march").failsWith(1, "There is no folder march.");
        cli.run("runs", "shop").failsWith(1, "no model \"shop\"", "--home");
        cli.run("run", "model.yaml", "--home", "model.yaml").failsWith(1, "as the home");
        assertThat(cli.folder().resolve(".starloom")).doesNotExist();
    }

    @Test
    void aPortInUseIsNamed() throws IOException, InterruptedException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            int port = taken.getLocalPort();
            assertThat(cli.run("serve", "--port", port)
                            .failsWith(1, "port " + port, "--port")
                            .err())
                    .hasLineCount(1);
        }
    }

    @Test
    void aWrongSettingIsNamed() throws IOException, InterruptedException {
        cli.write(".starloom/starloom.properties", "starloom.gateway.largest-upload=plenty\n");

        assertThat(cli.run("models")
                        .failsWith(1, "starloom.gateway.largest-upload cannot be \"plenty\"")
                        .err())
                .hasLineCount(2);
    }

    @Test
    void aServerThatHasStoppedIsNamed() throws IOException, InterruptedException {
        PackagedServer server = PackagedServer.start(cli, "serve");
        server.close();

        cli.run("models", "--server", server.address()).failsWith(1, "Cannot reach the server at " + server.address());
    }

    @Test
    void wrongUsageHasStatusTwo() throws IOException, InterruptedException {
        cli.run().failsWith(2, "Usage: starloom");
        cli.run("serv").failsWith(2, "serve");
        cli.run("run").failsWith(2, "MODEL.yaml", "starloom run --help");
        cli.run("models", "--format", "xml").failsWith(2, "xml");
        cli.run("models", "--server", "localhost").failsWith(2, "http://");
        cli.run("serve", "--port", "70000").failsWith(2, "70000");
    }
}
