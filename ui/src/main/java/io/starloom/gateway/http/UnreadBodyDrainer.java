package io.starloom.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Discards what is left of a request's body once it has been answered. Most clients read no answer until they have sent
 * everything, so one whose upload was refused early would wait for ever.
 */
@Singleton
final class UnreadBodyDrainer {
    private static final int BEFORE_ANY_REFUSAL = 2_000;

    void install(@Observes Filters filters) {
        filters.register(UnreadBodyDrainer::discardAfterAnswer, BEFORE_ANY_REFUSAL);
    }

    private static void discardAfterAnswer(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        exchange.addEndHandler(answered -> {
            if (answered.succeeded() && !request.isEnded()) {
                request.handler(chunk -> {}).resume();
            }
        });
        exchange.next();
    }
}
