package io.starloom.cli.warehouse;

import io.starloom.cli.output.Terminal;
import io.starloom.cli.rest.Api;
import io.starloom.model.Model;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The warehouse in a home: served by the process that has the home open, which is this one if no other has. */
public final class LocalWarehouse implements WarehouseConnection {
    private static final Duration RETRY = Duration.ofMillis(100);

    private final Home home;
    private final HomeLocks locks;
    private final Terminal terminal;
    private final Api api;
    private final @Nullable EmbeddedServices services;

    private LocalWarehouse(
            Home home, HomeLocks locks, Terminal terminal, URI address, @Nullable EmbeddedServices services)
            throws IOException {
        this.home = home;
        this.locks = locks;
        this.terminal = terminal;
        this.api = new Api(address, home.token());
        this.services = services;
    }

    /** For one command, which can use whichever process has the home open. */
    public static LocalWarehouse visit(Home home, Terminal terminal) throws IOException, InterruptedException {
        return open(home, 0, false, terminal);
    }

    /** For a lasting server. It waits for a passing command to leave the home, and is the guest of another server. */
    public static LocalWarehouse serve(Home home, int port, Terminal terminal)
            throws IOException, InterruptedException {
        return open(home, port, true, terminal);
    }

    private static LocalWarehouse open(Home home, int port, boolean lasting, Terminal terminal)
            throws IOException, InterruptedException {
        HomeLocks locks = home.locks();
        for (boolean told = false; ; told = true) {
            if (locks.tryToHost()) {
                EmbeddedServices services = EmbeddedServices.start(home, port, lasting);
                home.announce(services.address());
                locks.admitGuests(lasting);
                return new LocalWarehouse(home, locks, terminal, services.address(), services);
            }
            if ((!lasting || locks.hostIsLasting()) && locks.tryToVisit()) {
                return new LocalWarehouse(home, locks, terminal, home.address(), null);
            }
            if (!told) {
                terminal.progress("Waiting for another command that has " + home.folder() + " open.");
            }
            Thread.sleep(RETRY.toMillis());
        }
    }

    @Override
    public Api api() {
        return api;
    }

    /** Whether the services run in this process. */
    public boolean isHost() {
        return services != null;
    }

    /** Blocks while this process serves, which is until it is told to end. */
    public void awaitStop() throws InterruptedException {
        if (services != null) {
            services.awaitStop();
        }
    }

    @Override
    public Closeable reserve(String model) throws IOException {
        return locks.reserve(
                model, () -> terminal.progress("Waiting for another command that is loading " + model + "."));
    }

    @Override
    public void supply(Model model, List<Path> folders) throws IOException {
        home.listFolders(model.name(), folders);
    }

    @Override
    public void close() throws IOException {
        try (locks) {
            if (services != null) {
                terminal.out().flush();
                locks.seeGuestsOut(
                        () -> terminal.progress("Waiting for another command that uses this one's services."));
                home.withdrawAddress();
                services.stop();
            }
        }
    }
}
