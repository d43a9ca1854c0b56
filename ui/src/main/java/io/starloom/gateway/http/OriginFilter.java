package io.starloom.gateway.http;

import static java.util.function.Predicate.not;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.starloom.gateway.GatewayConfig;
import io.starloom.gateway.access.AccessConfig;
import io.starloom.gateway.problem.Problem;
import io.starloom.model.error.ErrorCode;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * What every request passes first. A page on another site can make a browser call loopback, by a form or by pointing
 * its own host name here, so a request with a foreign Host or Origin is refused. With sign-in on any Host will do,
 * as a browser sends its cookie to the true one alone.
 */
@Singleton
final class OriginFilter {
    private static final int BEFORE_ALL_ROUTES = 1_000;

    private static final String POLICY = "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; "
            + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    // Swagger UI starts from a script within its page.
    private static final String DOCS_POLICY =
            POLICY + "; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'";

    private final Predicate<String> ownHost;
    private final Optional<String> publicOrigin;

    OriginFilter(
            GatewayConfig config, AccessConfig access, @ConfigProperty(name = "quarkus.http.host") String address) {
        List<String> hosts = Stream.concat(
                        config.allowedHosts().stream(), Stream.of(address).filter(not("0.0.0.0"::equals)))
                .toList();
        this.ownHost = access.signIn() ? host -> true : host -> hosts.stream().anyMatch(host::equalsIgnoreCase);
        this.publicOrigin = access.oidc().publicUrl().map(url -> url.replaceFirst("/$", ""));
    }

    void install(@Observes Filters filters) {
        filters.register(this::inspect, BEFORE_ALL_ROUTES);
    }

    private void inspect(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        exchange.response()
                .putHeader("Content-Security-Policy", request.path().equals("/api/docs/") ? DOCS_POLICY : POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        objection(request).ifPresentOrElse(problem -> problem.send(exchange), exchange::next);
    }

    private Optional<Problem> objection(HttpServerRequest request) {
        HostAndPort target = request.authority();
        if (target == null || !ownHost.test(target.host())) {
            return foreign(
                    "This server does not answer to that host name. Use localhost, or add the name to starloom.gateway.allowed-hosts.");
        }
        String origin = request.getHeader("Origin");
        String authority = target.port() < 0 ? target.host() : target.host() + ":" + target.port();
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)
                && publicOrigin.filter(origin::equalsIgnoreCase).isEmpty()) {
            return foreign("This server takes no requests from the pages of " + origin + ".");
        }

        return Optional.empty();
    }

    private static Optional<Problem> foreign(String detail) {
        return Optional.of(Problem.of(403, ErrorCode.FOREIGN_REQUEST, detail));
    }
}
