package io.starloom.gateway.http;

import io.quarkus.vertx.http.HttpServerStart;
import io.starloom.hosting.telemetry.ReadinessCheck;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The gateway is ready once its port is open, which Quarkus sees to after everything else has started. */
@Singleton
final class GatewayReadiness implements ReadinessCheck {
    private volatile boolean open;

    void opened(@ObservesAsync HttpServerStart event) {
        open = true;
    }

    @Override
    public Optional<String> obstacle() {
        return open ? Optional.empty() : Optional.of("The gateway is not listening yet.");
    }
}
