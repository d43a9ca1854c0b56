package io.starloom.load.run;

import io.starloom.load.LoadConfig;
import io.starloom.load.catalog.ReleaseCatalog;
import io.starloom.load.release.StoreSweeper;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Applies the retention settings and sweeps the store, on a thread of its own: when asked, and now and then. */
public final class Housekeeping implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Housekeeping.class.getName());
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);

    private final LoadConfig config;
    private final ReleaseCatalog releases;
    private final StoreSweeper sweeper;
    private final ActiveRuns runs;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(ServiceThreads.named("clean"));
    private final AtomicBoolean requested = new AtomicBoolean();

    public Housekeeping(LoadConfig config, ReleaseCatalog releases, StoreSweeper sweeper, ActiveRuns runs) {
        this.config = config;
        this.releases = releases;
        this.sweeper = sweeper;
        this.runs = runs;
    }

    /** Cleans up from now on as often as a file's grace can run out. */
    @SuppressWarnings("FutureReturnValueIgnored") // A request does not fail, and closing ends the schedule.
    public void repeat() {
        long pause = Math.max(config.grace().toMillis(), SHORTEST_PAUSE.toMillis());
        thread.scheduleWithFixedDelay(this::request, pause, pause, TimeUnit.MILLISECONDS);
    }

    /** Cleans up soon. Requests that come before it begins are one. */
    public void request() {
        if (!thread.isShutdown() && requested.compareAndSet(false, true)) {
            thread.execute(() -> {
                requested.set(false);
                clean(config.grace());
            });
        }
    }

    /** Does the work while no clean-up goes on. */
    public synchronized <T> T heldOffFor(Supplier<T> work) {
        return work.get();
    }

    /** For a full disk: takes out at once what the failed run left. */
    void makeRoom() {
        clean(Duration.ZERO);
    }

    /** Does nothing while the outcome of a commit is unknown. A failure is logged, and the next time tries again. */
    public synchronized void clean(Duration grace) {
        try {
            if (runs.settle()) {
                releases.retain(config.keepReleases(), config.keepRuns());
                sweeper.sweep(grace);
            }
        } catch (IOException | RuntimeException e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Clean-up stopped: " + StarloomException.of(e).getMessage());
        }
    }

    /** Waits for the clean-up that was asked for. */
    @Override
    public void close() {
        ServiceThreads.finish(thread);
    }
}
