package io.starloom.semantic.resolve;

import io.starloom.model.expression.Expression.Literal;
import java.util.Optional;

/**
 * When the warehouse is looked at, and how its slowly changing dimensions are read.
 *
 * @param currentVersions whether facts are described by their members' latest versions, and not by those of their own time
 */
public record PointInTime(Optional<Literal> asOf, boolean currentVersions) {
    public static final PointInTime NOW = new PointInTime(Optional.empty(), false);
}
