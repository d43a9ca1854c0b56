package io.starloom.hosting.telemetry;

import io.grpc.Context;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A span of a trace. It travels in the gRPC context, which already follows the work from thread to thread. */
public final class TraceSpan {
    private static final Context.Key<TraceSpan> KEY = Context.key("span");

    private final Span span;

    private TraceSpan(SpanBuilder builder) {
        RunLabel.current()
                .ifPresent(run ->
                        builder.setAttribute("starloom.model", run.model()).setAttribute("starloom.run", run.id()));
        this.span = builder.startSpan();
    }

    static Optional<TraceSpan> current() {
        return Optional.ofNullable(KEY.get());
    }

    /** A part of the context's span, or the first of a new trace. */
    static TraceSpan below(Context context, SpanBuilder builder) {
        TraceSpan parent = KEY.get(context);
        return new TraceSpan(parent == null ? builder.setNoParent() : builder.setParent(parent.asParent()));
    }

    /** The answering of a request, in the trace that its headers name, if they name one. */
    static TraceSpan answering(Tracer tracer, String name, UnaryOperator<@Nullable String> headers) {
        var caller = W3CTraceContextPropagator.getInstance()
                .extract(io.opentelemetry.context.Context.root(), headers, new Headers());
        return new TraceSpan(
                tracer.spanBuilder(name).setSpanKind(SpanKind.SERVER).setParent(caller));
    }

    public Context addTo(Context context) {
        return context.withValue(KEY, this);
    }

    /** The outcome is a status or a code, and never a message, which may quote data. */
    public void end(String outcome, boolean failed) {
        span.setAttribute("starloom.outcome", outcome)
                .setStatus(failed ? StatusCode.ERROR : StatusCode.UNSET)
                .end();
    }

    String traceId() {
        return span.getSpanContext().getTraceId();
    }

    void writeTo(BiConsumer<String, String> headers) {
        W3CTraceContextPropagator.getInstance()
                .inject(asParent(), headers, (unused, name, value) -> headers.accept(name, value));
    }

    private io.opentelemetry.context.Context asParent() {
        return io.opentelemetry.context.Context.root().with(span);
    }

    private static final class Headers implements TextMapGetter<UnaryOperator<@Nullable String>> {
        @Override
        public Iterable<String> keys(UnaryOperator<@Nullable String> headers) {
            return List.of();
        }

        @Override
        public @Nullable String get(@Nullable UnaryOperator<@Nullable String> headers, String name) {
            return headers == null ? null : headers.apply(name);
        }
    }
}
