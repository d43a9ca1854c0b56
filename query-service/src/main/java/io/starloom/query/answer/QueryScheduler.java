package io.starloom.query.answer;

import static java.util.Objects.requireNonNull;

import io.grpc.Context;
import io.starloom.duckdb.Duck;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.query.release.OpenRelease;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lets some questions work at a time, each until its time is up or its caller has gone. */
final class QueryScheduler implements AutoCloseable {
    private static final int WAIT_MILLIS = 50;

    private final Semaphore free;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);

    QueryScheduler(int concurrency) {
        this.free = new Semaphore(concurrency, true);
        clock.setRemoveOnCancelPolicy(true);
    }

    /** Does the work on a connection of its own, in a gRPC context that ends when the work must stop. */
    <T> T run(OpenRelease release, Duration time, Function<Duck, T> work) {
        try (Context.CancellableContext turn =
                        Context.current().withDeadlineAfter(time.toNanos(), TimeUnit.NANOSECONDS, clock);
                Duck duck = release.connect()) {
            Context outer = turn.attach();
            // DuckDB forgets an interrupt that comes just before a statement starts, so it is repeated.
            ScheduledFuture<?> watch = clock.scheduleWithFixedDelay(
                    () -> cancelIfOver(turn, duck), WAIT_MILLIS, WAIT_MILLIS, TimeUnit.MILLISECONDS);
            try {
                return inTurn(() -> work.apply(duck));
            } catch (StarloomException e) {
                throw e.code() == ErrorCode.CANCELLED
                                && requireNonNull(turn.getDeadline()).isExpired()
                        ? new StarloomException(
                                ErrorCode.TIMED_OUT,
                                "The query was stopped at its time limit of " + time.toSeconds()
                                        + " seconds. Ask for less, or raise starloom.query.time-limit"
                                        + " (export-time-limit for an export).",
                                e)
                        : e;
            } finally {
                watch.cancel(false);
                turn.detach(outer);
            }
        }
    }

    private static void cancelIfOver(Context turn, Duck duck) {
        if (turn.isCancelled()) {
            duck.cancel();
        }
    }

    private <T> T inTurn(Supplier<T> work) {
        await(() -> free.tryAcquire(WAIT_MILLIS, TimeUnit.MILLISECONDS));
        try {
            return work.get();
        } finally {
            free.release();
        }
    }

    /** Something that is waited for. Each try takes a short while at most. */
    interface Attempt {
        boolean succeeds() throws InterruptedException;
    }

    /** Tries until it succeeds, or throws {@code CANCELLED} once the current gRPC context has ended. */
    static void await(Attempt attempt) {
        try {
            while (!Context.current().isCancelled()) {
                if (attempt.succeeds()) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new StarloomException(ErrorCode.CANCELLED, "The query was cancelled.");
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
