package io.starloom.rpc.wire;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.MethodDescriptor;
import java.time.Duration;

/** Gives a deadline to a call that chose none, so that no call waits for ever. */
record DefaultDeadline(Duration patience) implements ClientInterceptor {
    @Override
    public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        return next.newCall(method, options.getDeadline() == null ? options.withDeadlineAfter(patience) : options);
    }
}
