package io.starloom.semantic.plan;

import java.util.List;
import java.util.Map;

/**
 * What one SQL statement does.
 *
 * @param steps the definitions of the nodes that are referred to by name
 * @param order may use the columns of the root's input, too
 */
public record QueryPlan(Map<String, PlanNode> steps, PlanNode root, List<SortKey> order) {
    /** Starts the message of an error that a statement raises itself, where data is past a limit. */
    public static final String LIMIT_ERROR = "Past a limit: ";
}
