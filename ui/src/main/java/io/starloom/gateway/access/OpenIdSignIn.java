package io.starloom.gateway.access;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs people in by OpenID Connect's code flow with PKCE, and programs by the provider's access tokens. */
final class OpenIdSignIn {
    private final ClientRegistration client;
    private final AccessConfig.Oidc config;
    private final CookieCipher attempts;
    private final CookieCipher sessions;
    private volatile @Nullable OpenIdProvider discovered;

    OpenIdSignIn(ClientRegistration client, AccessConfig access) {
        this.client = client;
        this.config = access.oidc();
        this.attempts = new CookieCipher(client.secret(), "attempt " + client.publicUrl(), Duration.ofMinutes(15));
        this.sessions = new CookieCipher(client.secret(), "session " + client.publicUrl(), access.session());
    }

    /** Gives the provider's page to send the browser to. */
    URI begin(HttpServerRequest browser, String next) {
        State state = new State();
        Nonce nonce = new Nonce();
        CodeVerifier verifier = new CodeVerifier();
        URI page = new AuthenticationRequest.Builder(
                        ResponseType.CODE, Scope.parse(config.scopes()), new ClientID(client.clientId()), callback())
                .endpointURI(provider().endpoints().getAuthorizationEndpointURI())
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI();
        JWTClaimsSet.Builder attempt = new JWTClaimsSet.Builder()
                .claim("nonce", nonce.getValue())
                .claim("verifier", verifier.getValue())
                .claim("next", next);
        keep(browser, BrowserCookie.ofAttempt(state.getValue()), attempts, attempt);
        return page;
    }

    /** Signs in the browser that the provider has sent back, and gives the page that it first wanted. */
    String finish(HttpServerRequest browser) {
        BrowserCookie cookie = BrowserCookie.ofAttempt(browser.getParam("state", ""));
        JWTClaimsSet attempt = cookie.read(browser)
                .flatMap(attempts::decrypt)
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.UNAUTHENTICATED,
                        "This sign-in took too long, or did not start at " + client.publicUrl() + " in this browser."));
        cookie.remove(browser);
        String code = browser.getParam("code", "");
        if (code.isBlank()) {
            throw OpenIdProvider.refused(browser.getParam("error", "no code"));
        }
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), callback(), new CodeVerifier(text(attempt, "verifier")));
        Caller caller =
                provider().redeem(grant, new Nonce(text(attempt, "nonce"))).caller(config);
        JWTClaimsSet.Builder session = new JWTClaimsSet.Builder()
                .subject(caller.name())
                .claim("role", caller.role().name());
        keep(browser, BrowserCookie.SESSION, sessions, session);
        return text(attempt, "next");
    }

    Optional<Caller> resume(String session) {
        return sessions.decrypt(session)
                .map(claims -> new Caller(
                        claims.getSubject(), AccessRole.valueOf(text(claims, "role")), Caller.SignInMethod.OIDC));
    }

    Optional<Caller> bearer(String accessToken) {
        // A mistyped token of a program is no reason to ask the provider.
        return accessToken.contains(".")
                ? provider().verify(accessToken).map(claims -> claims.caller(config))
                : Optional.empty();
    }

    /** The page that ends the session at the provider too, if it has one. */
    Optional<URI> signOutPage() {
        URI back = client.publicUrl().resolve(SignInPages.SIGNED_OUT);
        return Optional.ofNullable(provider().endpoints().getEndSessionEndpointURI())
                .map(page ->
                        new LogoutRequest(page, null, null, new ClientID(client.clientId()), back, null, null).toURI());
    }

    /** It is found at its first use, so that tokens work while it is down. */
    private OpenIdProvider provider() {
        OpenIdProvider provider = discovered;
        if (provider == null) {
            provider = new OpenIdProvider(client, config.audience().orElse(client.clientId()));
            discovered = provider;
        }
        return provider;
    }

    private URI callback() {
        return client.publicUrl().resolve("/auth/callback");
    }

    private void keep(
            HttpServerRequest browser, BrowserCookie cookie, CookieCipher cipher, JWTClaimsSet.Builder claims) {
        cookie.write(
                browser,
                cipher.encrypt(claims),
                cipher.life(),
                "https".equals(client.publicUrl().getScheme()));
    }

    private static String text(JWTClaimsSet claims, String name) {
        return String.valueOf(claims.getClaim(name));
    }
}
