package io.starloom.model;

import io.starloom.model.expression.Expression;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Inputs that are read as one table, and the rules that its rows go through.
 *
 * @param types by the column's name as the model spells it
 * @param derive each one after those that it uses; within its own expression, a name is the input's column
 */
public record Source(
        String name,
        List<Input> inputs,
        boolean incremental,
        List<Expression> key,
        Optional<Expression> eventTime,
        Map<String, Type> types,
        List<String> nulls,
        List<String> optional,
        List<Attribute> derive,
        Optional<Expression> where,
        List<Attribute> checks,
        RejectLimit maxRejects,
        boolean allowEmpty)
        implements Named {

    /** Whether rows have a time of their own. Those of a full source with no event time have none. */
    public boolean isTimed() {
        return incremental || eventTime.isPresent();
    }

    public Optional<Type> declaredType(String column) {
        return types.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), column))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
