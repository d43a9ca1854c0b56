package io.starloom.cli.backup;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.rest.Api;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.load.BackupIndex;
import io.starloom.gateway.load.StoreResource.RestoreOutcome;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Restore a backup into a home or a server that has no model.")
public final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that 'backup' wrote.")
    private Path folder = Path.of("");

    @Override
    protected void run() throws IOException, InterruptedException {
        BackupFolder backup = new BackupFolder(folder);
        BackupIndex index = backup.index();
        try (WarehouseConnection warehouse = connect()) {
            Api api = warehouse.api();
            backup.send(index.catalog(), api);
            RestoreOutcome outcome = api.post("/store/restore", index.catalog(), RestoreOutcome.class);
            while (!outcome.missing().isEmpty()) {
                terminal().progress("Copying " + FileTotals.of(outcome.missing()) + ".");
                outcome.missing().forEach(file -> backup.send(file, api));
                outcome = api.post("/store/restore", index.catalog(), RestoreOutcome.class);
            }
            String models = outcome.models().isEmpty() ? "no model" : String.join(", ", outcome.models());
            terminal().say("Restored " + models + " as of " + index.takenAt() + ".");
        }
    }
}
