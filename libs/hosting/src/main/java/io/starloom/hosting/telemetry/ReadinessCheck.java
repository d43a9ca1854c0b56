package io.starloom.hosting.telemetry;

import java.util.Optional;

/** A bean that the readiness probe asks. It looks at what its own service needs, and never at another service. */
public interface ReadinessCheck {
    /** What keeps the service from taking work, if anything does. */
    Optional<String> obstacle();
}
