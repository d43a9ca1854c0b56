package io.starloom.load.run;

import io.starloom.load.catalog.ModelCatalog;
import io.starloom.model.Model;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.SavedModel;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Starts runs for the models that say {@code refresh:}. */
public final class RefreshScheduler implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(RefreshScheduler.class.getName());

    private final RunQueue queue;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(ServiceThreads.named("refresh"));
    private final Map<String, ScheduledFuture<?>> schedules = new HashMap<>();
    private boolean started;

    public RefreshScheduler(RunQueue queue) {
        this.queue = queue;
    }

    /** No run is started before this. */
    public synchronized void start(ModelCatalog models) {
        started = true;
        for (SavedModel model : models.list()) {
            try {
                follow(model);
            } catch (StarloomException e) {
                LOG.log(System.Logger.Level.WARNING, "Cannot refresh " + model.getName() + ": " + e.getMessage());
            }
        }
    }

    /** Follows the model as it is now. Its interval counts from its last run, so a restart does not put one off. */
    public synchronized void follow(SavedModel model) {
        drop(model.getName());
        Optional<Duration> interval = started ? Model.parse(model.getYaml()).refresh() : Optional.empty();
        if (interval.isPresent()) {
            Instant last = Instant.parse(model.hasLastRun() ? model.getLastRun().getQueuedAt() : model.getSavedAt());
            Duration wait = Duration.between(Instant.now(), last.plus(interval.get()));
            schedules.put(
                    model.getName(),
                    timer.scheduleWithFixedDelay(
                            () -> refresh(model.getName()),
                            wait.toMillis(),
                            interval.get().toMillis(),
                            TimeUnit.MILLISECONDS));
        }
    }

    public synchronized void drop(String model) {
        ScheduledFuture<?> schedule = schedules.remove(model);
        if (schedule != null) {
            schedule.cancel(false);
        }
    }

    private void refresh(String model) {
        try {
            queue.refresh(model);
        } catch (StarloomException e) {
            if (e.code() == ErrorCode.MODEL_NOT_FOUND) {
                drop(model);
            } else {
                LOG.log(System.Logger.Level.WARNING, "Cannot refresh " + model + ": " + e.getMessage());
            }
        }
    }

    @Override
    public void close() {
        ServiceThreads.finish(timer);
    }
}
