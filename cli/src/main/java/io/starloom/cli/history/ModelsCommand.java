package io.starloom.cli.history;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.load.ModelSummary;
import io.starloom.gateway.load.RunReport;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(name = "models", description = "List the saved models.")
public final class ModelsCommand extends Subcommand {
    private static final List<String> HEADER = List.of("model", "release", "released at", "last run", "notice");

    @Override
    protected void run() throws IOException, InterruptedException {
        try (WarehouseConnection warehouse = connect()) {
            List<ModelSummary> models = warehouse.api().list("/models", ModelSummary[].class);
            terminal().print(ResultTable.of(HEADER, models, ModelsCommand::row), models);
        }
    }

    private static List<? extends @Nullable Object> row(ModelSummary model) {
        RunReport last = model.lastRun();
        return ResultTable.row(
                model.name(), model.release(), model.releasedAt(), last == null ? null : last.state(), model.notice());
    }
}
