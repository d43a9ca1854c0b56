package io.starloom.e2e.targets;

import io.starloom.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** Asks one query over and over, as a dashboard would, and notes each answer or failure that differs from the last. */
final class PollingReader implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofMillis(2);

    private final List<String> seen = new CopyOnWriteArrayList<>();
    private final Thread thread;
    private volatile boolean stopped;

    PollingReader(TestDatabase database, int isolation, String query) {
        thread = new Thread(() -> {
            Instant limit = Instant.now().plus(PATIENCE.multipliedBy(5));
            while (!stopped && Instant.now().isBefore(limit)) {
                try (Connection connection = database.connect()) {
                    connection.setTransactionIsolation(isolation);
                    while (!stopped && Instant.now().isBefore(limit)) {
                        note(String.join(";", TestDatabase.rows(connection, query)));
                        LockSupport.parkNanos(PAUSE.toNanos());
                    }
                } catch (SQLException e) {
                    if (!String.valueOf(e.getSQLState()).matches("08...|57P0.")) {
                        note(e.getMessage());
                    }
                    LockSupport.parkNanos(PAUSE.multipliedBy(25).toNanos());
                }
            }
        });
        thread.start();
    }

    private void note(String answer) {
        if (seen.isEmpty() || !seen.get(seen.size() - 1).equals(answer)) {
            seen.add(answer);
        }
    }

    /** Waits for this answer, and gives all so far. A server that is down gives none. */
    List<String> await(String answer) {
        Instant limit = Instant.now().plus(PATIENCE);
        while ((seen.isEmpty() || !seen.get(seen.size() - 1).equals(answer))
                && Instant.now().isBefore(limit)) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return new ArrayList<>(seen);
    }

    @Override
    public void close() {
        stopped = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
