package io.starloom.load.publish;

import io.grpc.Context;
import io.starloom.load.run.ServiceThreads;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The models whose targets may be behind. Each is tried, with ever longer pauses, until it has caught up. */
final class CatchUpScheduler implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(CatchUpScheduler.class.getName());
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final Consumer<String> catchUp;
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, ServiceThreads.named("target"));
    private final Context.CancellableContext work = Context.ROOT.withCancellation();
    private boolean running;

    CatchUpScheduler(Consumer<String> catchUp) {
        this.catchUp = catchUp;
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    synchronized void start() {
        running = true;
    }

    /** Does nothing before {@link #start}. */
    void add(String model) {
        schedule(model, FIRST_PAUSE);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An attempt does not fail, and closing ends the schedule.
    private synchronized void schedule(String model, Duration pause) {
        if (running && waiting.add(model)) {
            thread.schedule(work.wrap(() -> attempt(model, pause)), pause.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    private void attempt(String model, Duration pause) {
        waiting.remove(model);
        try {
            catchUp.accept(model);
        } catch (RuntimeException e) {
            StarloomException failure = StarloomException.of(e);
            if (failure.code() != ErrorCode.MODEL_NOT_FOUND && failure.code() != ErrorCode.CANCELLED) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "The target of \"" + model + "\" may be behind. " + failure.getMessage());
                schedule(model, Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE)));
            }
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            running = false;
        }
        work.close();
        ServiceThreads.finish(thread);
    }
}
