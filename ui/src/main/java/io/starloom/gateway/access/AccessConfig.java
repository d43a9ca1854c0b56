package io.starloom.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who may call the gateway. Sign-in is on as soon as there is a token or an OpenID provider. */
@ConfigMapping(prefix = "starloom.access")
public interface AccessConfig {
    /** Whether to serve a network without sign-in, so that anyone who reaches the server can do everything. */
    @WithDefault("false")
    boolean open();

    /** The tokens of programs, by the name that the audit trail shows. */
    Map<String, Token> tokens();

    /** Set by the command line: the admin token of those who can read the home. It does not turn sign-in on. */
    Optional<String> ownerSecret();

    /** The OpenID provider that people sign in with. */
    Oidc oidc();

    /** How long a browser stays signed in. */
    @WithDefault("8h")
    Duration session();

    default boolean signIn() {
        return !tokens().isEmpty() || oidc().issuer().isPresent();
    }

    interface Token {
        /** What a program sends as its bearer token: 16 or more characters. */
        String secret();

        /** That program's role: viewer, editor or admin. */
        AccessRole role();
    }

    interface Oidc {
        /** The OpenID provider's issuer URL, exactly as its tokens spell it. */
        Optional<String> issuer();

        /** The client that Starloom is registered as. */
        Optional<String> clientId();

        /** That client's secret, of 16 or more characters. Changing it signs everyone out. */
        Optional<String> clientSecret();

        /** The address that people open, such as {@code https://starloom.example.org}. */
        Optional<String> publicUrl();

        /** The scopes to ask for. */
        @WithDefault("openid,profile,email")
        List<String> scopes();

        /** The audience that a program's access token must have. Without one, it is the client's id. */
        Optional<String> audience();

        /** The claim that names a caller. Where it is absent, {@code sub} does. */
        @WithDefault("email")
        String nameClaim();

        /** The claim that lists a caller's roles or groups. Dots lead into nested ones. */
        @WithDefault("roles")
        String rolesClaim();

        /** The values of that claim that make a viewer. */
        @WithDefault("viewer")
        Set<String> viewers();

        /** The values of that claim that make an editor. */
        @WithDefault("editor")
        Set<String> editors();

        /** The values of that claim that make an admin. */
        @WithDefault("admin")
        Set<String> admins();
    }
}
