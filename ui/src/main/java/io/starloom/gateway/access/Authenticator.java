package io.starloom.gateway.access;

import io.quarkus.runtime.Startup;
import io.starloom.hosting.Addresses;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Finds out who sent a request. It is made at the start, so that unsafe settings stop the server before it listens. */
@Startup
@Singleton
final class Authenticator {
    private static final String BEARER = "Bearer ";

    private final boolean signIn;
    private final ApiTokens tokens;
    private final Optional<OpenIdSignIn> openId;

    Authenticator(AccessConfig config, @ConfigProperty(name = "quarkus.http.host") String address) {
        signIn = config.signIn();
        if (!signIn && !config.open() && !Addresses.isLoopback(address)) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "Anyone who reaches " + address + " could read and change everything. Turn sign-in on, with"
                            + " starloom.access.oidc or starloom.access.tokens, or set starloom.access.open=true.");
        }
        tokens = new ApiTokens(config);
        openId = ClientRegistration.of(config.oidc()).map(client -> new OpenIdSignIn(client, config));
    }

    boolean mustSignIn() {
        return signIn;
    }

    ApiTokens tokens() {
        return tokens;
    }

    Optional<OpenIdSignIn> openId() {
        return openId;
    }

    /** A program's bearer token counts before a browser's cookie. */
    Caller identify(HttpServerRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            String token = header.substring(BEARER.length()).strip();
            return tokens.holder(token)
                    .or(() -> openId.flatMap(provider -> provider.bearer(token)))
                    .orElseThrow(() -> unknown("The token is not one that this server knows, or it has expired."));
        }
        return BrowserCookie.SESSION
                .read(request)
                .flatMap(session -> openId.isPresent() ? openId.get().resume(session) : tokens.holder(session))
                .orElseThrow(
                        () -> unknown("Sign in at /auth/sign-in, or send the header Authorization: Bearer TOKEN."));
    }

    private static StarloomException unknown(String message) {
        return new StarloomException(ErrorCode.UNAUTHENTICATED, message);
    }
}
