package io.starloom.model.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A filter as it was written.
 *
 * @param field a field or a measure
 * @param op the word of a {@link FilterOperator}
 * @param values as text, which is read in the field's type
 */
public record QueryFilter(String field, String op, List<@Nullable String> values) {}
