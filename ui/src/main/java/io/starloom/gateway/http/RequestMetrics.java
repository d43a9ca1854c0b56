package io.starloom.gateway.http;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.starloom.hosting.telemetry.Metrics;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Times each request, refused ones too, by its route and its status. */
@Singleton
final class RequestMetrics {
    private static final int BEFORE_THE_GUARD = 1_100;

    private volatile @Nullable MeterRegistry registry;

    void use(@Observes Metrics metrics) {
        registry = metrics.registry();
    }

    void install(@Observes Filters filters) {
        filters.register(this::time, BEFORE_THE_GUARD);
    }

    private void time(RoutingContext exchange) {
        MeterRegistry meters = registry;
        if (meters != null && !exchange.normalizedPath().matches(WebApp.OUTSIDE_THE_API)) {
            Timer.Sample start = Timer.start(meters);
            exchange.addEndHandler(ended -> start.stop(Timer.builder("starloom.requests")
                    .description("The gateway's answers")
                    .tag("operation", RequestTraces.operation(exchange).orElse("none"))
                    .tag(
                            "status",
                            ended.failed()
                                    ? "gone"
                                    : String.valueOf(exchange.response().getStatusCode()))
                    .register(meters)));
        }
        exchange.next();
    }
}
