package io.starloom.gateway.access;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
import com.nimbusds.jose.crypto.impl.HMAC;
import com.nimbusds.jwt.EncryptedJWT;
import com.nimbusds.jwt.JWTClaimsSet;
import io.starloom.model.error.StarloomException;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;

/** Encrypts what a browser keeps for the gateway, so that any replica can trust it and none has to remember it. */
final class CookieCipher {
    private final byte[] key;
    private final Duration life;

    /** What was encrypted for one purpose does not decrypt for another. */
    CookieCipher(String secret, String purpose, Duration life) {
        this.life = life;
        try {
            key = HMAC.compute(
                    "HmacSHA256",
                    secret.getBytes(StandardCharsets.UTF_8),
                    purpose.getBytes(StandardCharsets.UTF_8),
                    null);
        } catch (JOSEException e) {
            throw StarloomException.of(e);
        }
    }

    Duration life() {
        return life;
    }

    String encrypt(JWTClaimsSet.Builder claims) {
        EncryptedJWT token = new EncryptedJWT(
                new JWEHeader(JWEAlgorithm.DIR, EncryptionMethod.A256GCM),
                claims.expirationTime(Date.from(Instant.now().plus(life))).build());
        try {
            token.encrypt(new DirectEncrypter(key));
        } catch (JOSEException e) {
            throw StarloomException.of(e);
        }
        return token.serialize();
    }

    /** Empty if the text was changed, is past its time, or was never encrypted here. */
    Optional<JWTClaimsSet> decrypt(String text) {
        try {
            EncryptedJWT token = EncryptedJWT.parse(text);
            token.decrypt(new DirectDecrypter(key));
            return Optional.of(token.getJWTClaimsSet())
                    .filter(claims -> claims.getExpirationTime().toInstant().isAfter(Instant.now()));
        } catch (ParseException | JOSEException | RuntimeException malformed) {
            // Nimbus meets some malformed headers with an unchecked exception.
            return Optional.empty();
        }
    }
}
