package io.starloom.load.run;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Starts a run over while a service or the catalog is away, as one is while it restarts. */
record RunRetry(ActiveRun run, Duration patience) {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    // A service that is stopping cancels its calls. A run that was itself cancelled ends before the pause.
    private static final Set<ErrorCode> PASSING = Set.of(ErrorCode.UNAVAILABLE, ErrorCode.BUSY, ErrorCode.CANCELLED);

    Run until(Supplier<Run> work) {
        Instant limit = null;
        while (true) {
            try {
                return work.get();
            } catch (StarloomException e) {
                limit = Objects.requireNonNullElse(limit, Instant.now().plus(patience));
                if (!PASSING.contains(e.code()) || !Instant.now().isBefore(limit)) {
                    throw e;
                }
                run.working("waiting: " + e.getMessage(), 0, 0);
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
