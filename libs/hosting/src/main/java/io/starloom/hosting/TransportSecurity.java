package io.starloom.hosting;

import io.grpc.ClientInterceptor;
import io.grpc.ServerInterceptor;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.wire.ConcurrentCallLimit;
import io.starloom.rpc.wire.MutualTls;
import io.starloom.rpc.wire.SharedSecret;
import io.starloom.rpc.wire.TransportSettings;
import io.starloom.secrets.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Decides from the settings who may call this process, and refuses settings that would let a network do so. */
final class TransportSecurity {
    private TransportSecurity() {}

    /** The watchers see the calls that have proved themselves, also those that are refused as too many. */
    static TransportSettings transport(
            HostConfig config, List<ServerInterceptor> inWatchers, List<ClientInterceptor> outWatchers) {
        if (!Addresses.isLoopback(config.address())
                && config.secret().isEmpty()
                && config.tls().isEmpty()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "Anyone who reaches " + config.address() + " could call this service. Give all five services one"
                            + " starloom.host.secret, or certificates under starloom.host.tls.");
        }
        List<ServerInterceptor> incoming = new ArrayList<>(List.of(new ConcurrentCallLimit(config.concurrentCalls())));
        List<ClientInterceptor> outgoing = new ArrayList<>(outWatchers);
        incoming.addAll(inWatchers);
        secret(config).map(SharedSecret::new).ifPresent(secret -> {
            incoming.add(secret);
            outgoing.add(secret.proof());
        });
        return new TransportSettings(
                config.tls().map(files -> new MutualTls(files.certificate(), files.key(), files.authority())),
                incoming,
                outgoing,
                config.grace());
    }

    /** Five services in one process make one up, or the machine's other programs could go around the sign-in. */
    private static Optional<String> secret(HostConfig config) {
        return config.secret()
                .map(secret -> Secrets.requireStrong("starloom.host.secret", secret))
                .or(() ->
                        config.peers().isEmpty() ? Optional.of(UUID.randomUUID().toString()) : Optional.empty());
    }
}
