package io.starloom.e2e.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running {@code starloom serve} or {@code demo}. Commands run through {@link #cli} have the same home. */
public record PackagedServer(Cli cli, ChildProcess program, URI address) implements AutoCloseable {
    private static @Nullable PackagedServer shared;

    /** The server for all tests that need none of their own. Keep to a model of your own on it, and leave it running. */
    public static synchronized PackagedServer shared() throws IOException, InterruptedException {
        if (shared == null) {
            shared = start(new Cli(Checkout.scratch("server")), "serve");
        }
        return shared;
    }

    public static PackagedServer start(Cli cli, Object... command) throws IOException, InterruptedException {
        return of(
                cli,
                cli.start(Stream.concat(Stream.of(command), Stream.of("--port", "0"))
                        .toArray()));
    }

    /** Waits until the program serves. */
    public static PackagedServer of(Cli cli, ChildProcess program) throws IOException, InterruptedException {
        return new PackagedServer(cli, program, URI.create(program.await("(?<=serving at )\\S+(?= )")));
    }

    public Path home() {
        return cli.folder().resolve(".starloom");
    }

    /** A client for a model under a name that no other test has. */
    public ModelClient newModel() {
        return ModelClient.unique(address);
    }

    @Override
    public void close() {
        program.close();
    }
}
