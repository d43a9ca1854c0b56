package io.starloom.model;

import io.starloom.model.expression.Expression;
import java.util.List;

/**
 * A named expression over a source's row: a key part, an attribute, a derived column or a check.
 *
 * @param order the values in the order that they sort in; empty where that is their natural order
 */
public record Attribute(String name, Expression expression, Caption caption, List<String> order) implements Named {
    public Attribute(String name, Expression expression, Caption caption) {
        this(name, expression, caption, List.of());
    }
}
