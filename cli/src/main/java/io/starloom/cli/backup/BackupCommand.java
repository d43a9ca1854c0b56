package io.starloom.cli.backup;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.load.BackupIndex;
import io.starloom.gateway.load.StoreFile;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copy the whole warehouse to a folder, while runs go on.")
public final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new folder, or an earlier backup to bring up to date.")
    private Path folder = Path.of("");

    @Override
    protected void run() throws IOException, InterruptedException {
        BackupFolder backup = new BackupFolder(folder);
        try (WarehouseConnection warehouse = connectToExisting("warehouse")) {
            BackupIndex index = warehouse.api().post("/store/backup", Map.of(), BackupIndex.class);
            backup.prepareFor(index);
            List<StoreFile> wanted = new ArrayList<>();
            for (StoreFile file : BackupFolder.filesOf(index)) {
                if (!backup.hasSound(file)) {
                    wanted.add(file);
                }
            }
            terminal().progress("Copying " + FileTotals.of(wanted) + ".");
            for (StoreFile file : wanted) {
                backup.fetch(file, warehouse.api());
            }
            backup.complete(index);
            terminal()
                    .say(folder + " holds the warehouse as of " + index.takenAt() + ", in "
                            + FileTotals.of(BackupFolder.filesOf(index)) + ".");
        } catch (FileSystemException e) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    "Cannot write the backup to " + folder + ". Check its path, its permissions and its free space.",
                    e);
        }
    }
}
