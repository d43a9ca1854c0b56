package io.starloom.cli.command;

import io.starloom.cli.rest.Api;
import io.starloom.cli.warehouse.WarehouseConnection;
import java.io.IOException;
import picocli.CommandLine.Parameters;

/** A command about one saved model, whose name is its first argument. */
public abstract class ModelSubcommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "The model's name.")
    protected String model = "";

    protected abstract void run(Api api) throws IOException;

    @Override
    protected final void run() throws IOException, InterruptedException {
        try (WarehouseConnection warehouse = connectTo(model)) {
            run(warehouse.api());
        }
    }
}
