package io.starloom.cli.warehouse;

import io.starloom.cli.rest.Api;
import io.starloom.model.Model;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The warehouse that a command works on, reached over REST wherever it runs. */
public sealed interface WarehouseConnection extends Closeable permits LocalWarehouse, RemoteWarehouse {
    Api api();

    /** Keeps the home's other commands from changing this model's inputs, until the result is closed. */
    Closeable reserve(String model) throws IOException;

    /** Makes the files in these folders the saved model's inputs. Each pattern takes its matches from the first folder that has any. */
    void supply(Model model, List<Path> folders) throws IOException;
}
