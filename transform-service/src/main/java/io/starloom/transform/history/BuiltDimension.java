package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.identifier;

import io.starloom.model.SourcedDimension;
import java.util.Optional;

/**
 * A dimension's table after this build, as those who refer to it need it.
 *
 * @param versioned whether a member can have more than one version
 * @param changed the members whose versions start otherwise than before, each with the {@code _since} of the first
 *     difference; empty if there are none, or if nothing stored is built on
 */
public record BuiltDimension(SourcedDimension dimension, String table, boolean versioned, Optional<String> changed) {

    /** No time is earlier. */
    static final String EVER = "TIMESTAMP '0001-01-01 00:00:00'";

    /** In a dimension's row: the time from which facts point at it. The first version also takes all earlier ones. */
    static final String SINCE = "CASE WHEN version = 1 THEN " + EVER + " ELSE date_from END";

    String surrogateKey() {
        return identifier(dimension.surrogateKey());
    }
}
