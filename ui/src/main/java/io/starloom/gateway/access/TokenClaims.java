package io.starloom.gateway.access;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an OpenID provider has said about someone, in a token that was verified. */
record TokenClaims(Map<String, Object> values) {

    /** With the highest role that the claims give. Someone whom they give none is refused. */
    Caller caller(AccessConfig.Oidc config) {
        String name = String.valueOf(Objects.requireNonNullElse(find(values, config.nameClaim()), values.get("sub")));
        Object claim = find(values, config.rolesClaim());
        Collection<?> held = claim instanceof Collection<?> many ? many : claim == null ? List.of() : List.of(claim);
        for (AccessRole role : List.of(AccessRole.ADMIN, AccessRole.EDITOR, AccessRole.VIEWER)) {
            if (granting(role, config).stream().anyMatch(held::contains)) {
                return new Caller(name, role, Caller.SignInMethod.OIDC);
            }
        }
        throw new StarloomException(
                ErrorCode.FORBIDDEN,
                "%s has no role here: the claim \"%s\" %s. Ask whoever runs this server for one."
                        .formatted(
                                name,
                                config.rolesClaim(),
                                claim == null ? "is not in the token" : "names none of Starloom's roles"));
    }

    private static Set<String> granting(AccessRole role, AccessConfig.Oidc config) {
        return switch (role) {
            case VIEWER -> config.viewers();
            case EDITOR -> config.editors();
            case ADMIN -> config.admins();
        };
    }

    /** The whole name is tried first, as some providers name claims by URLs, dots and all. */
    private static @Nullable Object find(Map<?, ?> claims, String name) {
        int dot = name.indexOf('.');
        if (claims.containsKey(name) || dot < 0) {
            return claims.get(name);
        }
        return claims.get(name.substring(0, dot)) instanceof Map<?, ?> nested
                ? find(nested, name.substring(dot + 1))
                : null;
    }
}
