package io.starloom.rpc.wire;

import static java.util.Objects.requireNonNull;

import io.grpc.Context;
import io.grpc.ServerCall;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.StreamObserver;
import io.starloom.model.error.StarloomException;
import java.util.concurrent.Callable;

/** What every gRPC method does around its work. Methods run on worker threads, and may block. */
public final class Calls {
    private Calls() {}

    /** Sends what the work gives as the call's last message, or its failure as the call's status. */
    public static <T> void answer(StreamObserver<T> caller, Callable<T> work) {
        T answer;
        try {
            answer = work.call();
        } catch (Exception | StackOverflowError | OutOfMemoryError failure) {
            caller.onError(Errors.toStatus(failure));
            return;
        }
        caller.onNext(answer);
        caller.onCompleted();
    }

    /** Ends a call before its method sees it. */
    static <Q> ServerCall.Listener<Q> refuse(ServerCall<Q, ?> call, StarloomException reason) {
        StatusRuntimeException refusal = Errors.toStatus(reason);
        call.close(refusal.getStatus(), requireNonNull(refusal.getTrailers()));
        return new ServerCall.Listener<>() {};
    }

    /** Runs the action when the current call ends, as it does when the caller leaves or the deadline passes. */
    public static void whenEnded(Runnable action) {
        Context.current().addListener(ended -> action.run(), Runnable::run);
    }
}
