package io.starloom.cli.backup;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.output.OutputFormat;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.cli.rest.Api;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.load.StoreFile;
import io.starloom.gateway.load.StoreReport;
import io.starloom.gateway.load.StoreReport.DamagedFile;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Check every file of the store, and name the damaged ones.")
public final class VerifyCommand extends Subcommand {
    private static final List<String> HEADER = List.of("file", "state", "held");

    @Option(
            names = "--mend-from",
            paramLabel = "DIR",
            description = "Replace damaged and missing files with this backup's.")
    private @Nullable Path mendFrom;

    @Override
    protected void run() throws IOException, InterruptedException {
        try (WarehouseConnection warehouse = connectToExisting("warehouse")) {
            StoreReport report;
            // A manifest that is mended may show more.
            do {
                report = warehouse.api().post("/store/verify", Map.of(), StoreReport.class);
            } while (mendFrom != null && mendAny(report, new BackupFolder(mendFrom), warehouse.api()));
            conclude(report);
        }
    }

    private boolean mendAny(StoreReport report, BackupFolder backup, Api api) throws IOException {
        List<StoreFile> listed = backup.index().files();
        boolean mended = false;
        for (DamagedFile damaged : report.damaged()) {
            if (listed.contains(damaged.file()) && backup.hasSound(damaged.file())) {
                backup.send(damaged.file(), api);
                terminal().say("Mended " + TerminalEscaper.cell(damaged.held()) + ".");
                mended = true;
            }
        }
        return mended;
    }

    private void conclude(StoreReport report) {
        if (!report.damaged().isEmpty() || terminal().format() != OutputFormat.TABLE) {
            terminal()
                    .print(
                            ResultTable.of(
                                    HEADER,
                                    report.damaged(),
                                    damaged -> List.of(
                                            damaged.file().hash(),
                                            damaged.missing() ? "missing" : "damaged",
                                            damaged.held())),
                            report);
        }
        FileTotals all = new FileTotals(report.files(), report.bytes());
        if (!report.damaged().isEmpty()) {
            throw new StarloomException(
                    ErrorCode.DAMAGED_STORE,
                    "Of " + all + ", " + report.damaged().size()
                            + " cannot be used. Mend them with 'starloom verify --mend-from BACKUP', or roll back to a release that does not need them.");
        }
        terminal().say("The store is sound: " + all + ".");
    }
}
