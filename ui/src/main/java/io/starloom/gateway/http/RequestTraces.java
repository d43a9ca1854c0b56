package io.starloom.gateway.http;

import io.grpc.Context;
import io.starloom.hosting.telemetry.Traces;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;

/** Makes each request a span, and the parent of the calls that its route makes. Routes block, so one thread does all this. */
class RequestTraces {
    private static final String OPERATION = "starloom.operation";
    private static final String LEAVE = "starloom.leave";

    /** The route's id in the OpenAPI document, once the request has come that far. */
    static Optional<String> operation(RoutingContext exchange) {
        return Optional.ofNullable(exchange.get(OPERATION));
    }

    @ServerRequestFilter(priority = 0)
    void enter(RoutingContext exchange, SimpleResourceInfo route) {
        exchange.put(OPERATION, route.getMethodName());
        Traces.answering(route.getMethodName(), exchange.request()::getHeader).ifPresent(activity -> {
            exchange.addEndHandler(ended -> {
                int status = exchange.response().getStatusCode();
                activity.end(ended.succeeded() ? String.valueOf(status) : "CANCELLED", ended.failed() || status >= 500);
            });
            Context inner = activity.addTo(Context.ROOT);
            Context outer = inner.attach();
            exchange.put(LEAVE, (Runnable) () -> inner.detach(outer));
        });
    }

    @ServerResponseFilter(priority = 0)
    void leave(RoutingContext exchange) {
        Optional.<Runnable>ofNullable(exchange.remove(LEAVE)).ifPresent(Runnable::run);
    }
}
