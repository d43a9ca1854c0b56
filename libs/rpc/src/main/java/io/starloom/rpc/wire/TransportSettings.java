package io.starloom.rpc.wire;

import io.grpc.ClientInterceptor;
import io.grpc.ServerInterceptor;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a process puts around all of its calls. In both lists, the last interceptor sees a call first.
 *
 * @param grace how long a stopping server lets its calls go on
 */
public record TransportSettings(
        Optional<MutualTls> tls, List<ServerInterceptor> incoming, List<ClientInterceptor> outgoing, Duration grace) {
    static final TransportSettings BARE =
            new TransportSettings(Optional.empty(), List.of(), List.of(), Duration.ofSeconds(2));
}
