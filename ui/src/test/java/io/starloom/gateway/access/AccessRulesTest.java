package io.starloom.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jwt.JWTClaimsSet;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessRulesTest {
    private static final String SECRET = "0123456789abcdef";

    @Test
    void aNetworkIsServedOnlyWithSignInOrOnPurpose() {
        assertThatThrownBy(() -> new Authenticator(config("owner-secret=" + SECRET), "0.0.0.0"))
                .hasMessageContaining("starloom.access.open=true");
        assertThat(new Authenticator(config(), "::1").mustSignIn()).isFalse();
        assertThat(new Authenticator(config("open=true"), "0.0.0.0").mustSignIn())
                .isFalse();
        assertThat(new Authenticator(
                                config("open=true", "tokens.ci.secret=" + SECRET, "tokens.ci.role=viewer"), "0.0.0.0")
                        .mustSignIn())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tokens.ci.secret=short tokens.ci.role=admin                                        | at least 16
            tokens.ci.secret=0123456789abcdef tokens.ci.role=admin owner-secret=0123456789abcdef | one secret
            oidc.client-id=starloom oidc.public-url=https://example.org                        | needs starloom.access.oidc.issuer
            oidc.public-url=https://example.org/starloom                                       | no path
            """)
    void weakOrPartialSettingsStopTheStart(String settings, String reason) {
        assertThatThrownBy(() -> new Authenticator(config(settings.split(" ")), "127.0.0.1"))
                .hasMessageContaining(reason);
    }

    @Test
    void aRouteThatNamesNoRoleIsRefusedEvenToAnAdmin() {
        assertThatThrownBy(() -> AuthorizationFilter.authorize(Caller.LOCAL, Object.class.getMethod("toString")))
                .hasMessageContaining("nobody may call it");
    }

    @Test
    void theHighestRoleCountsWhereverTheProviderKeepsIt() {
        TokenClaims claims = new TokenClaims(Map.of(
                "sub", "42",
                "realm_access", Map.of("roles", List.of("viewer", "data-team", "other")),
                "https://example.org/role", "admin"));

        assertThat(claims.caller(config("oidc.roles-claim=realm_access.roles", "oidc.editors=etl,data-team")
                        .oidc()))
                .isEqualTo(new Caller("42", AccessRole.EDITOR, Caller.SignInMethod.OIDC));
        assertThat(claims.caller(config("oidc.roles-claim=https://example.org/role")
                                .oidc())
                        .role())
                .isEqualTo(AccessRole.ADMIN);
        assertThatThrownBy(() -> claims.caller(config().oidc())).hasMessageContaining("is not in the token");
    }

    @Test
    void aSessionOpensOnAnyReplicaButNotLateNorForAnotherPurpose() {
        Duration hour = Duration.ofHours(1);
        CookieCipher replica = new CookieCipher(SECRET, "session", hour);

        assertThat(replica.decrypt(encrypted(new CookieCipher(SECRET, "session", hour))))
                .isPresent();
        assertThat(replica.decrypt(encrypted(new CookieCipher(SECRET, "session", hour.negated()))))
                .isEmpty();
        assertThat(replica.decrypt(encrypted(new CookieCipher(SECRET, "attempt", hour))))
                .isEmpty();
        assertThat(replica.decrypt(encrypted(new CookieCipher(SECRET + "2", "session", hour))))
                .isEmpty();
        assertThat(replica.decrypt("....")).isEmpty();
        assertThat(replica.decrypt("bnVsbA..YQ.YQ.YQ")).as("a header of null").isEmpty();
    }

    private static String encrypted(CookieCipher cipher) {
        return cipher.encrypt(new JWTClaimsSet.Builder().subject("42"));
    }

    private static AccessConfig config(String... settings) {
        SmallRyeConfigBuilder builder =
                new SmallRyeConfigBuilder().addDiscoveredConverters().withMapping(AccessConfig.class);
        Stream.of(settings)
                .map(setting -> setting.split("=", 2))
                .forEach(setting -> builder.withDefaultValue("starloom.access." + setting[0], setting[1]));
        return builder.build().getConfigMapping(AccessConfig.class);
    }
}
