package io.starloom.hosting.telemetry;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the process from its start to its stop, and tells the management port how it is. */
@Singleton
final class HealthProbes {
    private final Instance<ReadinessCheck> checks;
    private volatile boolean started;
    private volatile boolean stopping;
    private volatile @Nullable ManagementPort port;

    HealthProbes(@Any Instance<ReadinessCheck> checks) {
        this.checks = checks;
    }

    void open(@Observes @Priority(0) StartupEvent event, ManagementConfig config, Telemetry telemetry) {
        telemetry
                .metrics()
                .ifPresent(metrics -> port = new ManagementPort(
                        config.address(),
                        config.port().orElseThrow(),
                        Map.of(
                                "/health/started", this::startup,
                                "/health/live", HealthProbes::liveness,
                                "/health/ready", this::readiness),
                        metrics));
    }

    void started(
            @Observes @Priority(Integer.MAX_VALUE) StartupEvent event, Telemetry telemetry, Event<Metrics> services) {
        telemetry.metrics().ifPresent(services::fire);
        started = true;
    }

    void stopping(@Observes @Priority(0) ShutdownEvent event) {
        stopping = true;
    }

    @PreDestroy
    void close() {
        if (port != null) {
            port.close();
        }
    }

    private Optional<String> startup() {
        return started ? Optional.empty() : Optional.of("The service is starting.");
    }

    private static Optional<String> liveness() {
        return Optional.ofNullable(ManagementFactory.getThreadMXBean().findDeadlockedThreads())
                .map(threads -> threads.length + " threads are in a deadlock.");
    }

    private Optional<String> readiness() {
        return stopping
                ? Optional.of("The service is stopping.")
                : startup()
                        .or(() -> checks.stream()
                                .flatMap(check -> check.obstacle().stream())
                                .findFirst());
    }
}
