package io.starloom.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.starloom.gateway.GatewayConfig;
import io.starloom.gateway.problem.Problem;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;

/** Refuses a request at once, without taking a worker for it, when too many are being answered. */
@Singleton
final class ConcurrencyLimiter {
    private static final int AFTER_THE_GUARD = 900;

    private final int limit;
    private final Semaphore free;

    ConcurrencyLimiter(GatewayConfig config) {
        this.limit = config.concurrentRequests();
        this.free = new Semaphore(limit);
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, AFTER_THE_GUARD);
    }

    private void admit(RoutingContext exchange) {
        if (exchange.normalizedPath().matches(WebApp.OUTSIDE_THE_API)) {
            exchange.next();
        } else if (free.tryAcquire()) {
            exchange.addEndHandler(ended -> free.release());
            exchange.next();
        } else {
            Problem.of(new StarloomException(
                            ErrorCode.BUSY,
                            "The server is at its limit of " + limit + " requests at once, which"
                                    + " starloom.gateway.concurrent-requests sets. Try again shortly."))
                    .send(exchange);
        }
    }
}
