package io.starloom.gateway.access;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.secrets.Secrets;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;

/** What Starloom and its OpenID provider know each other by. */
record ClientRegistration(String issuer, String clientId, String secret, URI publicUrl) {
    private static final String PREFIX = "starloom.access.oidc.";

    /** Empty if none of the four settings is given. Some without the others are refused. */
    static Optional<ClientRegistration> of(AccessConfig.Oidc config) {
        if (Stream.of(config.issuer(), config.clientId(), config.clientSecret(), config.publicUrl())
                .allMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        String address = required("public-url", config.publicUrl());
        if (!address.matches("https?://[^/?#\\s]+/?")) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    PREFIX + "public-url must look like https://starloom.example.org, with no path.");
        }
        return Optional.of(new ClientRegistration(
                required("issuer", config.issuer()),
                required("client-id", config.clientId()),
                Secrets.requireStrong(PREFIX + "client-secret", required("client-secret", config.clientSecret())),
                URI.create(address)));
    }

    private static String required(String name, Optional<String> value) {
        return value.orElseThrow(() -> new StarloomException(
                ErrorCode.INVALID_REQUEST, "Sign-in with an OpenID provider also needs " + PREFIX + name + "."));
    }

    @Override
    public String toString() {
        return clientId + " at " + issuer;
    }
}
