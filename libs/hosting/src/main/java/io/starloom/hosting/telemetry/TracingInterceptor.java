package io.starloom.hosting.telemetry;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.starloom.rpc.wire.Calls;

/** Makes a span of each side of a call, and joins the two by a W3C {@code traceparent} header. */
record TracingInterceptor(Tracer tracer) implements ClientInterceptor, ServerInterceptor {

    @Override
    public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        TraceSpan span = TraceSpan.below(
                Context.current(),
                tracer.spanBuilder(method.getFullMethodName()).setSpanKind(SpanKind.CLIENT));
        return new SimpleForwardingClientCall<>(next.newCall(method, options)) {
            @Override
            public void start(Listener<A> listener, Metadata headers) {
                span.writeTo((name, value) -> headers.put(key(name), value));
                super.start(ending(span, listener), headers);
            }
        };
    }

    private static <A> ClientCall.Listener<A> ending(TraceSpan span, ClientCall.Listener<A> listener) {
        return new SimpleForwardingClientCallListener<>(listener) {
            @Override
            public void onClose(Status status, Metadata trailers) {
                end(span, status);
                super.onClose(status, trailers);
            }
        };
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        TraceSpan span = TraceSpan.answering(
                tracer, call.getMethodDescriptor().getFullMethodName(), name -> headers.get(key(name)));
        // Only a span's first end counts, so this is for the calls that are never closed.
        Calls.whenEnded(() -> end(span, Status.CANCELLED));
        ServerCall<Q, A> ending = new SimpleForwardingServerCall<>(call) {
            @Override
            public void close(Status status, Metadata trailers) {
                end(span, status);
                super.close(status, trailers);
            }
        };
        return Contexts.interceptCall(span.addTo(Context.current()), ending, headers, next);
    }

    private static void end(TraceSpan span, Status status) {
        span.end(status.getCode().name(), !status.isOk());
    }

    private static Metadata.Key<String> key(String name) {
        return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
    }
}
