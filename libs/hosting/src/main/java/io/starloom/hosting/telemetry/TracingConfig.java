package io.starloom.hosting.telemetry;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;

/** Where a process sends its traces. */
@ConfigMapping(prefix = "starloom.tracing")
public interface TracingConfig {
    /** An OpenTelemetry collector that takes OTLP over HTTP, such as {@code http://collector:4318}. */
    Optional<URI> endpoint();

    /** The share of new traces that is kept. One that a caller began is kept if the caller keeps it. */
    @WithDefault("1.0")
    double ratio();
}
