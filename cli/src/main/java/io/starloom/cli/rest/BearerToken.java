package io.starloom.cli.rest;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.net.HttpURLConnection;
import java.net.URI;

/** What a command signs in with, or nothing. No option takes it, as the machine's other users can see those. */
public final class BearerToken {
    private static final String VARIABLE = "STARLOOM_TOKEN";

    private final String secret;

    public BearerToken(String secret) {
        this.secret = secret.strip();
        if (!this.secret.matches("[!-~]*")) {
            throw new StarloomException(
                    ErrorCode.UNAUTHENTICATED, VARIABLE + " has a space or a character outside ASCII. No token does.");
        }
    }

    public static BearerToken fromEnvironment() {
        return new BearerToken(System.getenv().getOrDefault(VARIABLE, ""));
    }

    void addTo(HttpURLConnection request) {
        if (!secret.isEmpty()) {
            request.setRequestProperty("Authorization", "Bearer " + secret);
        }
    }

    StarloomException refusedBy(URI server) {
        return new StarloomException(
                ErrorCode.UNAUTHENTICATED,
                secret.isEmpty()
                        ? server + " needs a token. Put one in the environment variable " + VARIABLE + "."
                        : server + " does not know the token in " + VARIABLE + ", or it has expired.");
    }
}
