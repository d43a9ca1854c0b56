package io.starloom.rpc.wire;

import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Refuses a call at once when too many of its method are open. A flood of one method leaves the others free. */
public final class ConcurrentCallLimit implements ServerInterceptor {
    private final int limit;
    private final Map<String, Semaphore> places = new ConcurrentHashMap<>();

    public ConcurrentCallLimit(int limit) {
        this.limit = limit;
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        Semaphore free =
                places.computeIfAbsent(call.getMethodDescriptor().getFullMethodName(), method -> new Semaphore(limit));
        if (!free.tryAcquire()) {
            return Calls.refuse(
                    call,
                    new StarloomException(
                            ErrorCode.BUSY,
                            "A service is at its limit of " + limit
                                    + " calls at once, which starloom.host.concurrent-calls sets. Try again shortly."));
        }
        Calls.whenEnded(free::release);
        return next.startCall(call, headers);
    }
}
