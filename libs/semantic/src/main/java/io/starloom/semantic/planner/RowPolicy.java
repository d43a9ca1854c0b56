package io.starloom.semantic.planner;

import io.starloom.semantic.resolve.Predicate;
import java.util.Map;

/**
 * The rows that a caller may see. A query reads the warehouse as if it had no others.
 *
 * @param byTable a predicate on the fields of the table's star; a table that is not here is seen whole
 */
public record RowPolicy(Map<String, Predicate> byTable) {
    public static final RowPolicy ALL_ROWS = new RowPolicy(Map.of());
}
