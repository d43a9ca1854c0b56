package io.starloom.cli.run;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.load.ModelSummary;
import io.starloom.gateway.load.RunOptions;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Save a model, load its inputs and publish a release.")
public final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL.yaml", description = "The model file.")
    private Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Look for input files here, before the model's own folder.")
    private @Nullable Path data;

    @Option(
            names = "--as-of",
            paramLabel = "TIME",
            description =
                    "The time of rows that have none of their own, such as 2024-03-01 or 2024-03-01T09:30. Default: now.")
    private @Nullable String asOf;

    @Option(names = "--rebuild", description = "Derive everything again from the kept batches.")
    private boolean rebuild;

    @Option(names = "--readmit", description = "Load the files that a rollback or a forget took out.")
    private boolean readmit;

    @Option(
            names = "--if-match",
            paramLabel = "VERSION",
            description = "Stop unless the saved model still has this version, as `models --format json` gives it.")
    private @Nullable String ifMatch;

    @Override
    protected void run() throws IOException, InterruptedException {
        ModelFile model =
                data == null ? ModelFile.read(file) : ModelFile.read(file).withData(data);
        try (WarehouseConnection warehouse = connect()) {
            new ModelLoader(warehouse, terminal())
                    .load(model, new RunOptions(asOf, rebuild, readmit), this::checkVersion);
        }
    }

    private void checkVersion(Optional<ModelSummary> saved) {
        if (ifMatch != null && !saved.map(ModelSummary::version).equals(Optional.of(ifMatch.replace("\"", "")))) {
            throw new StarloomException(
                    ErrorCode.PRECONDITION_FAILED,
                    "No model of that name is saved with the version " + ifMatch + ", so nothing was saved or loaded."
                            + " Bring the saved model's changes into " + file
                            + ", or leave out --if-match to replace it.");
        }
    }
}
