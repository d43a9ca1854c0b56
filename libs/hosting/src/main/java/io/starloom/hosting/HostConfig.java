package io.starloom.hosting;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Where a process keeps its files, where it listens, and where the other services are. */
@ConfigMapping(prefix = "starloom.host")
public interface HostConfig {
    /** The folder for the load service's store and catalog, or for another service's cache. */
    @WithDefault(".starloom")
    Path home();

    /** The size past which a service drops the copies of store files that it has not used for six hours. */
    @WithDefault("10G")
    MemorySize cacheSize();

    /** The address that gRPC listens on. */
    @WithDefault("127.0.0.1")
    String address();

    /** The port that gRPC listens on; 0 takes any free one. */
    @WithDefault("0")
    int port();

    /** The {@code host:port} of extract, transform, load and query. One that is not named is in this process. */
    Map<String, String> peers();

    /** What the services prove themselves to each other with: the same 16 or more characters for all five. */
    Optional<String> secret();

    /** The files for mutual TLS between the services. */
    Optional<Tls> tls();

    /** How many calls of one gRPC method may be open at once. More are refused. */
    @WithDefault("128")
    int concurrentCalls();

    /** How long a stopping service lets its gRPC calls go on. */
    @WithDefault("2s")
    Duration grace();

    interface Tls {
        /** This service's PEM certificate, which names the host that its peers call it by. */
        Path certificate();

        /** That certificate's key, as PEM in PKCS #8. */
        Path key();

        /** The PEM certificate of the authority that signs the five services' certificates, and no others. */
        Path authority();
    }
}
