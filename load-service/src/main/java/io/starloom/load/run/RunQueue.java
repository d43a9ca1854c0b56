package io.starloom.load.run;

import io.starloom.hosting.telemetry.Traces;
import io.starloom.load.LoadConfig;
import io.starloom.load.catalog.RunCatalog;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.Run;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs each model's runs one after the other, and different models' side by side. */
public final class RunQueue implements AutoCloseable {
    static final int LONGEST_QUEUE = 100;

    private static final System.Logger LOG = System.getLogger(RunQueue.class.getName());
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

    private final RunCatalog catalog;
    private final ActiveRuns active;
    private final RunPipeline pipeline;
    private final Housekeeping housekeeping;
    private final LoadConfig config;
    private final ExecutorService workers;
    private final Map<String, CompletableFuture<Void>> lastInLine = new HashMap<>();
    private boolean closed;

    /** Marks the runs as failed that an earlier process left unfinished. */
    public RunQueue(
            RunCatalog catalog, ActiveRuns active, RunPipeline pipeline, Housekeeping housekeeping, LoadConfig config) {
        this.catalog = catalog;
        this.active = active;
        this.pipeline = pipeline;
        this.housekeeping = housekeeping;
        this.config = config;
        this.workers = Executors.newFixedThreadPool(config.parallelRuns(), ServiceThreads.named("run"));
        failUnfinished(catalog);
    }

    /** For runs that no process has any more. */
    public static void failUnfinished(RunCatalog catalog) {
        for (Run left : catalog.unfinished()) {
            catalog.abandon(left.getModel(), left.getId(), run -> ActiveRun.failed(run, interrupted()));
        }
    }

    synchronized Run submit(RunTask task) {
        String model = task.request().getModel();
        if (closed) {
            throw new StarloomException(ErrorCode.UNAVAILABLE, "Starloom is stopping.");
        }
        active.settle();
        if (active.of(model).size() >= LONGEST_QUEUE) {
            throw new StarloomException(
                    ErrorCode.BUSY,
                    "The model \"%s\" has %s runs waiting. Let them end, or cancel some."
                            .formatted(model, LONGEST_QUEUE));
        }
        ActiveRun run = active.add(task);
        lastInLine.values().removeIf(CompletableFuture::isDone);
        CompletableFuture<Void> before = lastInLine.getOrDefault(model, CompletableFuture.completedFuture(null));
        lastInLine.put(
                model,
                before.whenCompleteAsync((result, failure) -> run.context().run(() -> execute(run)), workers));
        return run.handle().queued();
    }

    /** Queues a refresh, unless the model has a run that is queued or running. */
    synchronized void refresh(String model) {
        if (active.of(model).stream().allMatch(ActiveRun::hasEnded)) {
            submit(RunTask.refresh(model));
        }
    }

    public Run forget(ForgetRequest request) {
        return submit(RunTask.forgetting(request));
    }

    private void execute(ActiveRun run) {
        if (!run.take()) {
            return;
        }
        try {
            active.settle();
            Run begun = catalog.update(run.handle(), run.begin());
            active.ended(
                    run,
                    begun.getState() == Run.State.RUNNING
                            ? Traces.within(
                                    run.context(),
                                    "run",
                                    () -> new RunRetry(run, config.patience()).until(() -> pipeline.execute(run)))
                            : begun);
            housekeeping.request();
        } catch (RuntimeException | Error failure) {
            Run outcome = run.failed(failure);
            if (outcome.getError().getCode().equals(ErrorCode.INTERNAL.name())) {
                LOG.log(System.Logger.Level.ERROR, "A run failed", failure);
            }
            active.end(run, outcome);
            if (outcome.getError().getCode().equals(ErrorCode.DISK_FULL.name())) {
                housekeeping.makeRoom();
            }
        }
    }

    /** Gives the run once it has stopped, or as it is if that takes long. */
    Run cancel(String model, long id) throws InterruptedException {
        Optional<ActiveRun> local = active.find(model, id);
        if (local.isEmpty()) {
            return catalog.abandon(model, id, run -> ActiveRun.failed(run, cancelled()));
        }
        stop(List.of(local.get()), cancelled());
        return local.get().snapshot();
    }

    public void cancelAll(String model) throws InterruptedException {
        stop(active.of(model), cancelled());
    }

    private void stop(List<ActiveRun> runs, StarloomException reason) throws InterruptedException {
        runs.forEach(run -> run.cancel(reason));
        for (ActiveRun run : runs) {
            if (run.take()) {
                active.end(run, run.failed(reason));
            }
        }
        for (ActiveRun run : runs) {
            run.await(STOP_PATIENCE);
        }
    }

    private static StarloomException cancelled() {
        return new StarloomException(ErrorCode.CANCELLED, "The run was cancelled. Nothing was published.");
    }

    private static StarloomException interrupted() {
        return new StarloomException(
                ErrorCode.INTERRUPTED, "Starloom stopped before this run ended. Nothing was published. Run it again.");
    }

    /** Fails the queued runs at once, and those under way if they do not end in time. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        try {
            stop(
                    active.all().stream()
                            .filter(run -> run.snapshot().getState() == Run.State.QUEUED)
                            .toList(),
                    interrupted());
            workers.shutdown();
            workers.awaitTermination(config.drain().toMillis(), TimeUnit.MILLISECONDS);
            stop(active.all(), interrupted());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        ServiceThreads.finish(workers);
    }
}
