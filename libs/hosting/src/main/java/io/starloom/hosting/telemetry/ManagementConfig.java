package io.starloom.hosting.telemetry;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.OptionalInt;

/** Where a process answers probes and gives its metrics. */
@ConfigMapping(prefix = "starloom.management")
public interface ManagementConfig {
    /** The address that the management port listens on. It has no sign-in. */
    @WithDefault("127.0.0.1")
    String address();

    /** The port for probes and metrics. Without one, there are neither. */
    OptionalInt port();
}
