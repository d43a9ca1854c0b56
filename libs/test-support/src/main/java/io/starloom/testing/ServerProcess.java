package io.starloom.testing;

import static io.starloom.testing.DatabaseServer.PASSWORD;
import static io.starloom.testing.DatabaseServer.USERNAME;

import java.io.IOException;
import java.io.UncheckedIOException;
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

/** A server in a temporary folder and on a free loopback port, which ends with the JVM. */
final class ServerProcess {
    private static final Duration START_LIMIT = Duration.ofMinutes(2);

    private final ServerProgram program;
    private final AtomicInteger databases = new AtomicInteger();
    private @Nullable Path folder;
    private @Nullable Process process;
    private int port;

    ServerProcess(ServerProgram program) {
        this.program = program;
    }

    ServerProgram program() {
        return program;
    }

    int port() {
        return port;
    }

    private TestDatabase administration() {
        return new TestDatabase(program.url(port, program.firstDatabase()), USERNAME, PASSWORD);
    }

    TestDatabase newDatabase() {
        start();
        String name = "test" + databases.incrementAndGet();
        administration().execute("CREATE DATABASE " + name);
        return new TestDatabase(program.url(port, name), USERNAME, PASSWORD);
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
        process = launch(folder, program.serve(folder, port));
        Instant limit = Instant.now().plus(START_LIMIT);
        while (!answers()) {
            if (!process.isAlive() || Instant.now().isAfter(limit)) {
                throw failure(folder);
            }
            Thread.sleep(50);
        }
    }

    private Path install() throws IOException, InterruptedException {
        Assumptions.assumeTrue(program.isInstalled(), program + " is not installed. See docs/contributing.md.");
        Path created = Files.createTempDirectory("starloom-database");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(created)));
        port = ServerProgram.freePort();
        List<String> installation = program.install(created);
        if (!installation.isEmpty() && launch(created, installation).waitFor() != 0) {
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
        return new IllegalStateException(program + " did not start:\n" + Files.readString(folder.resolve("log")));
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
            program.kill(process);
            process.onExit().join();
        }
    }

    private void remove(Path folder) {
        kill();
        try {
            new ProcessBuilder("rm", "-rf", folder.toString()).start().onExit().join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
