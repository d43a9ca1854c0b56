package io.starloom.rpc.wire;

import io.grpc.ClientInterceptor;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.stub.MetadataUtils;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.secrets.Secrets;

/** Lets only those call who know the services' secret. */
public final class SharedSecret implements ServerInterceptor {
    private static final Metadata.Key<String> HEADER =
            Metadata.Key.of("starloom-secret", Metadata.ASCII_STRING_MARSHALLER);

    private final String secret;

    public SharedSecret(String secret) {
        this.secret = secret;
    }

    /** Puts the secret on outgoing calls. */
    public ClientInterceptor proof() {
        Metadata headers = new Metadata();
        headers.put(HEADER, secret);
        return MetadataUtils.newAttachHeadersInterceptor(headers);
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        String offered = headers.get(HEADER);
        if (offered != null && Secrets.match(offered, secret)) {
            return next.startCall(call, headers);
        }
        // The person who sees this has done nothing wrong, so it is no UNAUTHENTICATED.
        return Calls.refuse(
                call,
                new StarloomException(
                        ErrorCode.UNAVAILABLE,
                        "A service refused another's call. Give all five the same starloom.host.secret."));
    }
}
