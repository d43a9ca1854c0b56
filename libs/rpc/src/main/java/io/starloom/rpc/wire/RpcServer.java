package io.starloom.rpc.wire;

import io.grpc.BindableService;
import io.grpc.InsecureChannelCredentials;
import io.grpc.InsecureServerCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.NettyServerBuilder;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * A grpc-java server. Quarkus's own gRPC server is not used, because it does not enforce deadlines, and here a
 * deadline or a cancelled call must stop the work.
 */
public final class RpcServer implements AutoCloseable {
    private static final int LARGEST_MESSAGE = 256 << 20;
    private static final int LARGEST_HEADERS = 64 << 10;
    private static final Duration DEFAULT_DEADLINE = Duration.ofMinutes(10);

    // A peer whose machine has vanished closes no connection. Only an unanswered ping tells.
    private static final int PING_SECONDS = 30;

    // A client looks for new replicas only when a connection ends. Calls that are under way may finish on it.
    private static final int CONNECTION_MINUTES = 5;

    private final Server server;
    private final Duration grace;

    private RpcServer(Server server, Duration grace) {
        this.server = server;
        this.grace = grace;
    }

    /** A server that anyone can call. Port 0 takes any free port. */
    public static RpcServer start(String host, int port, Iterable<? extends BindableService> services) {
        return start(host, port, services, TransportSettings.BARE);
    }

    public static RpcServer start(
            String host, int port, Iterable<? extends BindableService> services, TransportSettings transport) {
        NettyServerBuilder builder = NettyServerBuilder.forAddress(
                        new InetSocketAddress(host, port),
                        transport.tls().map(MutualTls::forServer).orElseGet(InsecureServerCredentials::create))
                .maxInboundMessageSize(LARGEST_MESSAGE)
                .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                .permitKeepAliveTime(PING_SECONDS / 2, TimeUnit.SECONDS)
                .maxConnectionAge(CONNECTION_MINUTES, TimeUnit.MINUTES);
        services.forEach(builder::addService);
        transport.incoming().forEach(builder::intercept);
        try {
            return new RpcServer(builder.build().start(), transport.grace());
        } catch (IOException e) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    "Cannot listen for gRPC on " + host + ":" + port + ". Free the port, or set starloom.host.port.",
                    e);
        }
    }

    public static ManagedChannel connect(String address) {
        return connect(address, TransportSettings.BARE);
    }

    /** A channel to the server at {@code host:port}, which spreads its calls over all of the host's addresses. */
    public static ManagedChannel connect(String address, TransportSettings transport) {
        return NettyChannelBuilder.forTarget(
                        "dns:///" + address,
                        transport.tls().map(MutualTls::forChannel).orElseGet(InsecureChannelCredentials::create))
                .proxyDetector(target -> null)
                .defaultLoadBalancingPolicy("round_robin")
                .maxInboundMessageSize(LARGEST_MESSAGE)
                .maxInboundMetadataSize(LARGEST_HEADERS)
                .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                .intercept(new DefaultDeadline(DEFAULT_DEADLINE))
                .intercept(transport.outgoing())
                .build();
    }

    public String loopbackAddress() {
        return "127.0.0.1:" + server.getPort();
    }

    @Override
    public void close() {
        try {
            server.shutdown().awaitTermination(grace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.shutdownNow();
    }
}
