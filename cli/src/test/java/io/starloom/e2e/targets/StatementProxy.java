package io.starloom.e2e.targets;

import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

/** A relay on loopback before a test's database, which lets a crash happen just as a chosen statement is sent. */
final class StatementProxy implements AutoCloseable {
    private final InetAddress loopback = InetAddress.getLoopbackAddress();
    private final ServerSocket door = new ServerSocket(0, 10, loopback);
    private final AtomicReference<Trap> trap = new AtomicReference<>();
    private final TestDatabase database;
    private final int port;

    private record Trap(Pattern statement, Runnable crash, CompletableFuture<Void> sprung) {}

    StatementProxy(TestDatabase database) throws IOException {
        this.database = database;
        this.port = URI.create(database.url().substring("jdbc:".length())).getPort();
        inBackground(this::accept);
    }

    /** The same database, through the relay. The driver sends each statement as plain text every time. */
    String url() {
        return database.url().replace(":" + port + "/", ":" + door.getLocalPort() + "/")
                + "?prepareThreshold=0&sslMode=DISABLED&allowPublicKeyRetrieval=true";
    }

    /** The next statement that matches never arrives: the future completes, the crash happens, and the connection ends. */
    CompletableFuture<Void> on(String statement, Runnable crash) {
        Trap set = new Trap(Pattern.compile(statement), crash, new CompletableFuture<>());
        trap.set(set);
        return set.sprung();
    }

    private void accept() {
        while (!door.isClosed()) {
            try {
                Socket client = door.accept();
                try {
                    Socket server = new Socket(loopback, port);
                    inBackground(() -> relay(client, server, true));
                    inBackground(() -> relay(server, client, false));
                } catch (IOException down) {
                    client.close();
                }
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void relay(Socket from, Socket to, boolean watched) {
        byte[] buffer = new byte[1 << 16];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            for (int read; (read = from.getInputStream().read(buffer)) >= 0; ) {
                if (watched && springs(new String(buffer, 0, read, StandardCharsets.ISO_8859_1))) {
                    return;
                }
                to.getOutputStream().write(buffer, 0, read);
            }
        } catch (IOException ended) {
            // The other direction has closed both sockets.
        }
    }

    private boolean springs(String sent) {
        Trap set = trap.get();
        if (set == null || !set.statement().matcher(sent).find() || !trap.compareAndSet(set, null)) {
            return false;
        }
        set.sprung().complete(null);
        set.crash().run();
        return true;
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "tripwire");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        try {
            door.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
