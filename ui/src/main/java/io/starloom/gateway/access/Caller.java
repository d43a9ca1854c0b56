package io.starloom.gateway.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Who is calling. Without sign-in, everyone is the admin named local.")
public record Caller(@Schema(examples = "ci") String name, AccessRole role, SignInMethod signIn) {
    static final Caller LOCAL = new Caller("local", AccessRole.ADMIN, SignInMethod.NONE);

    public enum SignInMethod {
        @JsonProperty("none")
        NONE,
        @JsonProperty("oidc")
        OIDC,
        @JsonProperty("token")
        TOKEN
    }

    /** Empty if sign-in is off, or the request proved nothing. */
    public static Optional<Caller> signedIn(RoutingContext request) {
        return Optional.ofNullable(request.get(Caller.class.getName()));
    }

    void attachTo(RoutingContext request) {
        request.put(Caller.class.getName(), this);
    }
}
