package io.starloom.load.catalog;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Instants as the catalog and the wire spell them. */
public final class Timestamps {
    private Timestamps() {}

    public static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
