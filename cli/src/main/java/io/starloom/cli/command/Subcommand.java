package io.starloom.cli.command;

import io.starloom.cli.output.Terminal;
import io.starloom.cli.rest.Api;
import io.starloom.cli.warehouse.Home;
import io.starloom.cli.warehouse.LocalWarehouse;
import io.starloom.cli.warehouse.RemoteWarehouse;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What a command has to work with. It fails by throwing: the user sees the message, and the exit status is 1. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    protected abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        try {
            run();
            return CommandLine.ExitCode.OK;
        } finally {
            spec.commandLine().getOut().flush();
        }
    }

    protected final Terminal terminal() {
        return new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr(), options().format);
    }

    /** The warehouse that the options name. A home that does not exist is made. */
    protected final WarehouseConnection connect() throws IOException, InterruptedException {
        URI server = options().server;
        return server == null
                ? LocalWarehouse.visit(new Home(options().home), terminal())
                : new RemoteWarehouse(new Api(server), terminal());
    }

    /** The warehouse that should have this model already, so that a mistyped home is refused and not made. */
    protected final WarehouseConnection connectTo(String model) throws IOException, InterruptedException {
        return connectToExisting("model \"" + model + "\"");
    }

    /** Refuses a home that does not exist, as one that lacks what is wanted. */
    protected final WarehouseConnection connectToExisting(String wanted) throws IOException, InterruptedException {
        Path home = options().home;
        if (options().server == null && !Files.exists(home)) {
            throw new StarloomException(
                    ErrorCode.MODEL_NOT_FOUND,
                    "There is no " + wanted + ": " + home.toAbsolutePath()
                            + " does not exist. Load a model with 'starloom run', or give --home or --server.");
        }
        return connect();
    }

    /** The home's warehouse, served on the port; or by the server that has the home open already, on its own. */
    protected final LocalWarehouse serve(int port) throws IOException, InterruptedException {
        if (options().server != null) {
            throw wrongUsage(spec.name() + " serves a home of its own, so it takes no --server.");
        }
        if (port < 0 || port > 65_535) {
            throw wrongUsage("--port must be from 0 to 65535, not " + port + ".");
        }
        return LocalWarehouse.serve(new Home(options().home), port, terminal());
    }

    /** A failure to throw for exit status 2. */
    protected final ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private SharedOptions options() {
        return (SharedOptions) spec.root().userObject();
    }
}
