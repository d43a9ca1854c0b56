package io.starloom.hosting.telemetry;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How a process writes its log. Quarkus's own settings refer to it. */
@ConfigMapping(prefix = "starloom.log")
public interface LogConfig {
    /** Whether each entry of the log is one line of JSON. */
    @WithDefault("false")
    boolean json();
}
