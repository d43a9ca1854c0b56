package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that back up, restore and verify. */
class BackupIT {
    @Test
    void aBackupTakenDuringARunRestoresIntoAnotherMakeOfCatalogAndMendsADamagedStore(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        DailySales sales;
        try (PackagedServer server = PackagedServer.start(cli, "serve", "--home", "old")) {
            sales = DailySales.saved(server.newModel());
            sales.deliver(1);
            cli.run("backup", "copy", "--home", "old").succeeds();
            sales.deliver(2);
            sales.upload(3);
            ChildProcess backup = cli.start("backup", "copy", "--home", "old");
            sales.start();
            backup.finish().succeeds();
            cli.run("backup", "old", "--home", "old").failsWith(1, "something other than a backup");
        }

        TestDatabase catalog = DatabaseServer.MARIADB.newDatabase();
        Map<String, String> onMariaDb = Map.of(
                "STARLOOM_LOAD_CATALOG_URL", catalog.url(),
                "STARLOOM_LOAD_CATALOG_USERNAME", catalog.username(),
                "STARLOOM_LOAD_CATALOG_PASSWORD", catalog.password());
        try (PackagedServer server = PackagedServer.start(new Cli(folder, onMariaDb), "serve")) {
            cli.run("backup", "copy").failsWith(1, "another installation");
            cli.run("restore", "copy").succeeds();
            cli.run("restore", "copy").failsWith(1, "no model", sales.model().name());
            assertThat(catalog.rows("SELECT name FROM models"))
                    .containsExactly(sales.model().name());
            sales = sales.on(server.address());

            flipAByteOfEachTable(server.home().resolve("store"));
            assertThat(sales.model().post("/query", DailySales.QUESTION).asString())
                    .contains("DAMAGED_STORE")
                    .containsPattern("[0-9a-f]{64} is damaged");
            assertThat(cli.run("verify").failsWith(1, "--mend-from").out()).contains("fact_sale in release");
            assertThat(cli.run("verify", "--mend-from", "copy").succeeds().out())
                    .contains("Mended fact_sale", "is sound");

            assertThat(sales.days()).isIn(2, 3);
            sales.model().load();
            assertThat(sales.days()).isEqualTo(3);
        }
    }

    @Test
    void whatIsNoBackupOrNoHomeIsNamed(@TempDir Path folder) throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.run("restore", "copy").failsWith(1, "no backup in copy");
        cli.run("backup", "copy").failsWith(1, "no warehouse", "--home");
        assertThat(folder).isEmptyDirectory();
    }

    private static void flipAByteOfEachTable(Path store) throws IOException {
        try (Stream<Path> files = Files.list(store)) {
            for (Path file : files.toList()) {
                byte[] bytes = Files.readAllBytes(file);
                if (new String(bytes, StandardCharsets.ISO_8859_1).startsWith("PAR1")) {
                    bytes[bytes.length / 3] ^= 1;
                    Files.write(file, bytes);
                }
            }
        }
    }
}
