package io.starloom.hosting.telemetry;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.stub.MetadataUtils;
import io.starloom.rpc.store.StoreGrpc;
import java.util.concurrent.TimeUnit;

/** Carries a {@link RunLabel} across calls, and logs what each service did for the run. */
final class RunLabelInterceptor implements ClientInterceptor, ServerInterceptor {
    private static final System.Logger LOG = System.getLogger(RunLabelInterceptor.class.getName());
    private static final Metadata.Key<String> MODEL =
            Metadata.Key.of("starloom-model", Metadata.ASCII_STRING_MARSHALLER);
    private static final Metadata.Key<String> RUN = Metadata.Key.of("starloom-run", Metadata.ASCII_STRING_MARSHALLER);

    @Override
    public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        Metadata headers = new Metadata();
        RunLabel.current().ifPresent(run -> {
            headers.put(MODEL, run.model());
            headers.put(RUN, String.valueOf(run.id()));
        });
        return MetadataUtils.newAttachHeadersInterceptor(headers).interceptCall(method, options, next);
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        String model = headers.get(MODEL);
        String run = headers.get(RUN);
        if (model == null || run == null) {
            return next.startCall(call, headers);
        }
        Context labelled = new RunLabel(model, Long.parseLong(run)).addTo(Context.current());
        boolean chunk = StoreGrpc.SERVICE_NAME.equals(call.getMethodDescriptor().getServiceName());
        return Contexts.interceptCall(labelled, chunk ? call : logged(call), headers, next);
    }

    private static <Q, A> ServerCall<Q, A> logged(ServerCall<Q, A> call) {
        long start = System.nanoTime();
        return new SimpleForwardingServerCall<>(call) {
            @Override
            public void close(Status status, Metadata trailers) {
                LOG.log(
                        System.Logger.Level.INFO,
                        getMethodDescriptor().getBareMethodName() + " ended " + status.getCode() + " after "
                                + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms");
                super.close(status, trailers);
            }
        };
    }
}
