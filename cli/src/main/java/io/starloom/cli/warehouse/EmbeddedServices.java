package io.starloom.cli.warehouse;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** The five services, in this process. Quarkus starts once in a JVM, so there is at most one of these. */
final class EmbeddedServices {
    private static final String LOOPBACK = "127.0.0.1";
    private static final CompletableFuture<URI> ADDRESS = new CompletableFuture<>();

    private final Thread quarkus;
    private final URI address;

    private EmbeddedServices(Thread quarkus, URI address) {
        this.quarkus = quarkus;
        this.address = address;
    }

    /** Port 0 takes any free port. Only a lasting server refreshes models and cleans up by the clock. */
    static EmbeddedServices start(Home home, int port, boolean lasting) throws IOException, InterruptedException {
        requireFree(port);
        configure(home, port, lasting);
        var unused = CompletableFuture.runAsync(EmbeddedServices::loadDuckDb);
        Thread quarkus = new Thread(() -> Quarkus.run(Started.class, EmbeddedServices::ended), "services");
        // Where Quarkus fails before it has set up its log, it prints what it has logged so far.
        PrintStream terminal = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        quarkus.start();
        try {
            return new EmbeddedServices(quarkus, ADDRESS.get());
        } catch (ExecutionException e) {
            throw StartFailure.explain(e, home);
        } finally {
            System.setErr(terminal);
        }
    }

    URI address() {
        return address;
    }

    void awaitStop() throws InterruptedException {
        quarkus.join();
    }

    void stop() {
        Quarkus.asyncExit();
        try {
            awaitStop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    // Unpacking its native library takes a moment, which can pass while Quarkus starts.
    private static void loadDuckDb() {
        try {
            DriverManager.getConnection("jdbc:duckdb:").close();
        } catch (SQLException e) {
            // Its first real use meets the same failure, and reports it.
        }
    }

    // Quarkus would find out too, but only after seconds of starting everything else.
    private static void requireFree(int port) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        } catch (IOException e) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    "Cannot listen on port " + port + " (" + e.getMessage() + "). Choose another with --port.",
                    e);
        }
    }

    private static void configure(Home home, int port, boolean lasting) throws IOException {
        System.setProperty("starloom.host.home", literal(home.folder()));
        System.setProperty("starloom.load.background", String.valueOf(lasting));
        System.setProperty("starloom.access.owner-secret", home.renewSecret());
        if (!lasting) {
            System.setProperty("starloom.load.drain", "0s");
            System.setProperty("quarkus.http.host", LOOPBACK);
        }
        System.setProperty("quarkus.http.port", String.valueOf(port));
        System.setProperty("quarkus.log.file.path", literal(home.log()));
        if (Files.exists(home.settings())) {
            System.setProperty(
                    "quarkus.config.locations",
                    home.settings().toUri().toString().replace(",", "%2C").replace("$", "%24"));
        }
    }

    /** A setting expands what follows a dollar sign. */
    private static String literal(Path path) {
        return path.toString().replace("$", "\\$");
    }

    private static void ended(int status, @Nullable Throwable failure) {
        ADDRESS.completeExceptionally(
                failure == null ? new IllegalStateException("they ended with status " + status) : failure);
    }

    /** What Quarkus runs once everything is up. */
    public static final class Started implements QuarkusApplication {
        @Override
        public int run(String... arguments) throws IOException, URISyntaxException {
            String host = ConfigProvider.getConfig().getValue("quarkus.http.host", String.class);
            int port = Arc.container().instance(HttpServer.class).get().getPort();
            boolean everywhere = InetAddress.getByName(host).isAnyLocalAddress();
            ADDRESS.complete(new URI("http", null, everywhere ? LOOPBACK : host, port, null, null, null));
            Quarkus.waitForExit();
            return 0;
        }
    }
}
