package io.starloom.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/**
 * A private database server on a free loopback port, in a temporary folder. It starts when it is first used and ends
 * with the JVM. A test that uses a server which is not installed is skipped.
 */
public enum DatabaseServer {
    /** With the system property {@code mysql}, MySQL takes its place. */
    MARIADB(Boolean.getBoolean("mysql") ? new MySql() : new MariaDb()),
    POSTGRESQL(new PostgreSql());

    static final String USERNAME = "loom";
    static final String PASSWORD = "warp-and-weft";
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final Instance MYSQL = MARIADB.isMySql() ? MARIADB.instance : new Instance(new MySql());

    @SuppressWarnings("ImmutableEnumChecker") // The constant stands for one process, which comes and goes.
    private final Instance instance;

    DatabaseServer(Product product) {
        this.instance = new Instance(product);
    }

    /** A new, empty database. */
    public TestDatabase newDatabase() {
        return instance.newDatabase();
    }

    /** A new, empty database on MySQL itself, whatever the system property says. */
    public static TestDatabase newMySqlDatabase() {
        return MYSQL.newDatabase();
    }

    /** Whether this is MySQL, in MariaDB's place. */
    public boolean isMySql() {
        return instance.product instanceof MySql;
    }

    /** Starts the server unless it is running: after {@link #kill}, on the same port and with the same data. */
    public void start() {
        instance.start();
    }

    /** Ends the server as a crash would. */
    public void kill() {
        instance.kill();
    }

    private static final class Instance {
        private final Product product;
        private final AtomicInteger databases = new AtomicInteger();
        private @Nullable Path folder;
        private @Nullable Process process;
        private int port;

        Instance(Product product) {
            this.product = product;
        }

        TestDatabase administration() {
            return new TestDatabase(product.url(port, product.firstDatabase()), USERNAME, PASSWORD);
        }

        TestDatabase newDatabase() {
            start();
            String name = "test" + databases.incrementAndGet();
            administration().execute("CREATE DATABASE " + name);
            return new TestDatabase(product.url(port, name), USERNAME, PASSWORD);
        }

        void start() {
            try {
                serve();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }

        private synchronized void serve() throws IOException, InterruptedException {
            if (process != null && process.isAlive()) {
                return;
            }
            if (folder == null) {
                folder = install();
            }
            process = launch(folder, product.serve(folder, port));
            Instant limit = Instant.now().plus(START_LIMIT);
            while (!answers()) {
                if (!process.isAlive() || Instant.now().isAfter(limit)) {
                    throw failure(folder);
                }
                Thread.sleep(50);
            }
        }

        private Path install() throws IOException, InterruptedException {
            Assumptions.assumeTrue(product.isInstalled(), product + " is not installed. See docs/contributing.md.");
            Path created = Files.createTempDirectory("starloom-database");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(created)));
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = free.getLocalPort();
            }
            if (launch(created, product.install(created)).waitFor() != 0) {
                throw failure(created);
            }
            return created;
        }

        private static Process launch(Path folder, List<String> command) throws IOException {
            return new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
        }

        private IllegalStateException failure(Path folder) throws IOException {
            return new IllegalStateException(product + " did not start:\n" + Files.readString(folder.resolve("log")));
        }

        private boolean answers() {
            try (Connection connection = administration().connect()) {
                return connection.isValid(5);
            } catch (SQLException notYet) {
                return false;
            }
        }

        synchronized void kill() {
            if (process != null) {
                product.kill(process);
                process.onExit().join();
            }
        }

        private void remove(Path folder) {
            kill();
            try {
                new ProcessBuilder("rm", "-rf", folder.toString())
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
