package io.starloom.hosting.telemetry;

import io.grpc.Context;
import io.opentelemetry.api.trace.Tracer;
import io.starloom.rpc.wire.Errors;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Starts spans. Like logging it is the whole process's, and it does nothing until tracing is turned on. */
public final class Traces {
    private static volatile @Nullable Tracer tracer;

    private Traces() {}

    static void use(Tracer chosen) {
        tracer = chosen;
    }

    /** Does the work in the context, as a span below the current one, or else below the context's own. */
    public static <T> T within(Context context, String name, Supplier<T> work) {
        if (tracer == null) {
            return in(context, work);
        }
        TraceSpan span = TraceSpan.below(
                TraceSpan.current().map(parent -> parent.addTo(context)).orElse(context), tracer.spanBuilder(name));
        try {
            T result = in(span.addTo(context), work);
            span.end("OK", false);
            return result;
        } catch (RuntimeException | Error failure) {
            span.end(Errors.from(failure).code().name(), true);
            throw failure;
        }
    }

    private static <T> T in(Context context, Supplier<T> work) {
        Context outer = context.attach();
        try {
            return work.get();
        } finally {
            context.detach(outer);
        }
    }

    /** Starts the span of a request, for the caller to end. The function gives a header by its name. */
    public static Optional<TraceSpan> answering(String name, UnaryOperator<@Nullable String> headers) {
        return tracer == null ? Optional.empty() : Optional.of(TraceSpan.answering(tracer, name, headers));
    }
}
