package io.starloom.gateway.access;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.secrets.Secrets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The tokens that the settings give to programs. */
final class ApiTokens {
    private final Map<String, Caller> holders = new HashMap<>();

    ApiTokens(AccessConfig config) {
        config.tokens()
                .forEach((name, token) ->
                        add("starloom.access.tokens." + name + ".secret", token.secret(), name, token.role()));
        config.ownerSecret()
                .ifPresent(secret -> add("starloom.access.owner-secret", secret, "owner", AccessRole.ADMIN));
    }

    private void add(String setting, String secret, String name, AccessRole role) {
        Caller other =
                holders.put(Secrets.requireStrong(setting, secret), new Caller(name, role, Caller.SignInMethod.TOKEN));
        if (other != null) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "The tokens \"" + other.name() + "\" and \"" + name + "\" have one secret. Give each its own.");
        }
    }

    Optional<Caller> holder(String offered) {
        return holders.entrySet().stream()
                .filter(token -> Secrets.match(offered, token.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
