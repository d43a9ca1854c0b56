package io.starloom.hosting.telemetry;

import io.grpc.Context;
import java.util.Optional;

/** The run that some work is for. It follows the run's calls into the other services, and their logs show it. */
public record RunLabel(String model, long id) {
    private static final Context.Key<RunLabel> KEY = Context.key("run");

    static Optional<RunLabel> current() {
        return Optional.ofNullable(KEY.get());
    }

    /** A context for this run, which stays in the current trace but outlives the current call. */
    public Context detach() {
        return addTo(Context.current().fork());
    }

    Context addTo(Context context) {
        return context.withValue(KEY, this);
    }
}
