package io.starloom.hosting.telemetry;

import io.grpc.ClientInterceptor;
import io.grpc.ServerInterceptor;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The metrics and traces that the settings ask for. They use the libraries and not Quarkus's extensions for them, which
 * slow every start, even one that has them off.
 */
@Singleton
public final class Telemetry {
    private final Optional<Metrics> metrics;
    private final Optional<TraceExport> traces;
    private final List<ServerInterceptor> incoming = new ArrayList<>();
    private final List<ClientInterceptor> outgoing = new ArrayList<>();

    Telemetry(
            ManagementConfig management,
            TracingConfig tracing,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        metrics = management.port().isPresent() ? Optional.of(new Metrics()) : Optional.empty();
        traces = tracing.endpoint().map(collector -> new TraceExport(service, collector, tracing.ratio()));
        if (traces.isPresent()) {
            Traces.use(traces.get().tracer());
            addBothWays(new TracingInterceptor(traces.get().tracer()));
        }
        addBothWays(new RunLabelInterceptor());
        metrics.ifPresent(meters -> incoming.add(meters.ofCalls()));
    }

    private <T extends ClientInterceptor & ServerInterceptor> void addBothWays(T interceptor) {
        incoming.add(interceptor);
        outgoing.add(interceptor);
    }

    public List<ServerInterceptor> incoming() {
        return List.copyOf(incoming);
    }

    public List<ClientInterceptor> outgoing() {
        return List.copyOf(outgoing);
    }

    public Optional<Metrics> metrics() {
        return metrics;
    }

    @PreDestroy
    void flush() {
        traces.ifPresent(TraceExport::close);
    }
}
