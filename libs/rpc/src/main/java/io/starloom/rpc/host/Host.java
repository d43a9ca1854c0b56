package io.starloom.rpc.host;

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
import io.starloom.rpc.files.FileCache;
import io.starloom.rpc.files.FileExchange;
import io.starloom.rpc.files.FileStore;
import io.starloom.rpc.files.SharedFolder;
import io.starloom.rpc.observe.Telemetry;
import io.starloom.rpc.wire.MutualTls;
import io.starloom.rpc.wire.RpcServer;
import io.starloom.rpc.wire.Wiring;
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
public final class Host {
    private final HostConfig config;
    private final Wiring wiring;
    private final Map<String, ManagedChannel> channels = new ConcurrentHashMap<>();
    private volatile @Nullable RpcServer server;

    public enum Service {
        EXTRACT,
        TRANSFORM,
        LOAD,
        QUERY
    }

    Host(HostConfig config, Telemetry telemetry) {
        this.config = config;
        this.wiring = Protection.wiring(config, telemetry.incoming(), telemetry.outgoing());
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
        ManagedChannel channel = channels.computeIfAbsent(address, peer -> RpcServer.connect(peer, wiring));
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
            server = RpcServer.start(config.address(), config.port(), services, wiring);
        }
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
        // The server goes first, as the calls that it lets finish make calls of their own.
        if (server != null) {
            server.close();
        }
        channels.values().forEach(ManagedChannel::shutdownNow);
        wiring.tls().ifPresent(MutualTls::close);
    }
}
