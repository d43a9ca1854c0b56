package io.starloom.gateway.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An OpenID provider whose endpoints have been discovered, and what can be verified with its keys. */
final class OpenIdProvider {
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int LARGEST_KEY_SET = 1 << 20;

    private final OIDCProviderMetadata metadata;
    private final ClientAuthentication client;
    private final IDTokenValidator identities;
    private final DefaultJWTProcessor<SecurityContext> accessTokens = new DefaultJWTProcessor<>();

    OpenIdProvider(ClientRegistration registration, String audience) {
        JWSKeySelector<SecurityContext> keys;
        try {
            metadata =
                    OIDCProviderMetadata.resolve(new Issuer(registration.issuer()), PATIENCE_MILLIS, PATIENCE_MILLIS);
            keys = new JWSVerificationKeySelector<>(
                    JWSAlgorithm.Family.SIGNATURE,
                    JWKSourceBuilder.create(
                                    metadata.getJWKSetURI().toURL(),
                                    new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, LARGEST_KEY_SET))
                            .refreshAheadCache(false)
                            .outageTolerant(true)
                            .build());
        } catch (GeneralException | IOException e) {
            throw unavailable(e);
        }
        ClientID id = new ClientID(registration.clientId());
        Secret secret = new Secret(registration.secret());
        List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
        client = methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(id, secret)
                : new ClientSecretPost(id, secret);
        identities = new IDTokenValidator(metadata.getIssuer(), id, keys, null);
        accessTokens.setJWSKeySelector(keys);
        accessTokens.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        accessTokens.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                audience,
                new JWTClaimsSet.Builder().issuer(registration.issuer()).build(),
                Set.of("sub", "exp")));
    }

    OIDCProviderMetadata endpoints() {
        return metadata;
    }

    /** Trades the code that a browser came back with for who that is. */
    TokenClaims redeem(AuthorizationCodeGrant grant, Nonce nonce) {
        HTTPRequest request = new TokenRequest.Builder(metadata.getTokenEndpointURI(), client, grant)
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(request.send());
            if (!(response instanceof OIDCTokenResponse granted)) {
                throw refused(response.toErrorResponse().getErrorObject().getCode());
            }
            if (granted.getOIDCTokens().getIDToken() == null) {
                throw refused("no ID token; starloom.access.oidc.scopes must have openid");
            }
            return new TokenClaims(identities
                    .validate(granted.getOIDCTokens().getIDToken(), nonce)
                    .toJSONObject());
        } catch (BadJOSEException e) {
            throw refused(String.valueOf(e.getMessage()));
        } catch (GeneralException | JOSEException | IOException e) {
            throw unavailable(e);
        }
    }

    /** Empty unless this provider signed the token, for this audience, and it is still good. */
    Optional<TokenClaims> verify(String accessToken) {
        try {
            return Optional.of(
                    new TokenClaims(accessTokens.process(accessToken, null).getClaims()));
        } catch (ParseException | BadJOSEException | RateLimitReachedException | RuntimeException refused) {
            // Nimbus meets some malformed headers with an unchecked exception.
            return Optional.empty();
        } catch (JOSEException e) {
            throw unavailable(e);
        }
    }

    static StarloomException refused(String reason) {
        return new StarloomException(ErrorCode.UNAUTHENTICATED, "The provider did not sign you in (" + reason + ").");
    }

    private static StarloomException unavailable(Exception failure) {
        return new StarloomException(
                ErrorCode.UNAVAILABLE,
                "The OpenID provider cannot be used (" + failure.getMessage()
                        + "). Try again, or check starloom.access.oidc.issuer.",
                failure);
    }
}
