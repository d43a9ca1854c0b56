package io.starloom.rpc.wire;

import io.grpc.ChannelCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsChannelCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.util.AdvancedTlsX509KeyManager;
import io.grpc.util.AdvancedTlsX509TrustManager;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A service's certificate, and the authority that must have signed its peers'. Renewed files count within a minute. */
public final class MutualTls implements AutoCloseable {
    private final AdvancedTlsX509KeyManager identity = new AdvancedTlsX509KeyManager();
    private final AdvancedTlsX509TrustManager trust;
    private final ScheduledExecutorService renewals = Executors.newSingleThreadScheduledExecutor();

    /** All three are PEM files. */
    public MutualTls(Path certificate, Path key, Path authority) {
        try {
            trust = AdvancedTlsX509TrustManager.newBuilder().build();
            trust.updateTrustCredentials(authority.toFile(), 1, TimeUnit.MINUTES, renewals);
            identity.updateIdentityCredentials(certificate.toFile(), key.toFile(), 1, TimeUnit.MINUTES, renewals);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            close();
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "Cannot read the files under starloom.host.tls (%s, %s, %s): %s. They must be PEM, and the key PKCS #8."
                            .formatted(certificate, key, authority, e.getMessage()),
                    e);
        }
    }

    ServerCredentials forServer() {
        return TlsServerCredentials.newBuilder()
                .keyManager(identity)
                .trustManager(trust)
                .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE)
                .build();
    }

    ChannelCredentials forChannel() {
        return TlsChannelCredentials.newBuilder()
                .keyManager(identity)
                .trustManager(trust)
                .build();
    }

    @Override
    public void close() {
        renewals.shutdownNow();
    }
}
