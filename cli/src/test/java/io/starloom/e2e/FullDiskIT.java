package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server whose home is a small file system, mounted for that process alone. */
class FullDiskIT {
    private static final String MOUNT = "mount -t tmpfs -o size=24m tmpfs .starloom";

    @Test
    void aFullDiskFailsTheRunAndNothingElse(@TempDir Path folder) throws IOException, InterruptedException {
        try (PackagedServer server = serveOnSmallDisk(folder)) {
            Path ballast = Path.of(
                    "/proc/" + server.program().pid() + "/root" + server.home().toRealPath(), "ballast");
            DailySales sales = DailySales.saved(server.newModel());
            sales.deliver(1);
            int day = 1;
            // With no room the catalog is the first to fail, and with a little the extract or the transform service.
            for (int room : List.of(0, 12 << 10, 40 << 10)) {
                sales.upload(day + 1);
                fill(ballast, room);
                JsonNode answer =
                        ModelClient.json(sales.model().post("/runs", "{}").asString());
                JsonNode error =
                        answer.has("id") ? sales.model().awaitEnd(answer).path("error") : answer;
                assertThat(error.path("code").asText()).as(error::toString).isEqualTo("DISK_FULL");
                assertThat(sales.days()).isEqualTo(day);

                Files.delete(ballast);
                sales.model().load();
                assertThat(sales.days()).isEqualTo(++day);
            }
            server.cli().run("verify", "--server", server.address()).succeeds();
        }
    }

    private static PackagedServer serveOnSmallDisk(Path folder) throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve(".starloom"));
        ProcessBuilder trial = new ProcessBuilder("sh", "-c", "unshare -rm " + MOUNT).directory(folder.toFile());
        assumeTrue(trial.start().waitFor() == 0, "Skipped: this system lets no process mount a file system of its own");
        Cli cli = new Cli(folder);
        ProcessBuilder command = cli.command("serve", "--port", 0);
        command.command().addAll(0, List.of("unshare", "-rm", "sh", "-c", MOUNT + " && exec \"$@\"", "sh"));
        return PackagedServer.of(cli, new ChildProcess(command));
    }

    private static void fill(Path ballast, int room) throws IOException {
        Files.write(ballast, new byte[(int) ballast.getParent().toFile().getUsableSpace() - room]);
    }
}
