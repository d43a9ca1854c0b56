package io.starloom.hosting;

import static java.util.Objects.requireNonNull;

import io.grpc.BindableService;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.starloom.filestore.FileCache;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.hosting.telemetry.Telemetry;
import io.starloom.rpc.wire.MutualTls;
import io.starloom.rpc.wire.RpcServer;
import io.starloom.rpc.wire.TransportSettings;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Serves every {@link BindableService} bean of this process over gRPC, and gives channels to the services, whether
 * they are in this process or another.
 */
@Singleton
public final class ServiceHost {
    private final HostConfig config;
    private final TransportSettings transport;
    private final Map<String, ManagedChannel> channels = new ConcurrentHashMap<>();
    private volatile @Nullable RpcServer server;

    public enum Service {
        EXTRACT,
        TRANSFORM,
        LOAD,
        QUERY
    }

    ServiceHost(HostConfig config, Telemetry telemetry) {
        this.config = config;
        this.transport = TransportSecurity.transport(config, telemetry.incoming(), telemetry.outgoing());
    }

    /** A channel that connects at its first call, so that beans can hold it before any server is up. */
    public Channel channel(Service service) {
        return new Channel() {
            @Override
            public <Q, A> ClientCall<Q, A> newCall(MethodDescriptor<Q, A> method, CallOptions options) {
                return connected(service).newCall(method, options);
            }

            @Override
            public String authority() {
                return connected(service).authority();
            }
        };
    }

    private ManagedChannel connected(Service service) {
        String address = peer(service)
                .orElseGet(() -> requireNonNull(server, "not started").loopbackAddress());
        ManagedChannel channel = channels.computeIfAbsent(address, peer -> RpcServer.connect(peer, transport));
        // Left alone, gRPC waits up to two minutes before it tries a peer again that has been down.
        if (channel.getState(false) == ConnectivityState.TRANSIENT_FAILURE) {
            channel.resetConnectBackoff();
        }
        return channel;
    }

    private Optional<String> peer(Service service) {
        return Optional.ofNullable(config.peers().get(service.name().toLowerCase(Locale.ROOT)));
    }

    @Produces
    @Singleton
    FileExchange files() {
        FileStore local = new FileStore(config.home());
        local.clearScratch();
        return peer(Service.LOAD).isPresent()
                ? new FileCache(local, config.cacheSize().asLongValue(), channel(Service.LOAD))
                : new SharedFolder(local);
    }

    /** Runs before the start-up observers that have the default priority, which may therefore make calls. */
    void start(@Observes @Priority(1) StartupEvent event, @Any Instance<BindableService> services) {
        if (!services.isUnsatisfied()) {
            server = RpcServer.start(config.address(), config.port(), services, transport);
        }
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
        // The server goes first, as the calls that it lets finish make calls of their own.
        if (server != null) {
            server.close();
        }
        channels.values().forEach(ManagedChannel::shutdownNow);
        transport.tls().ifPresent(MutualTls::close);
    }
}
