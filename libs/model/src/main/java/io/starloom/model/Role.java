package io.starloom.model;

import io.starloom.model.expression.Expression;
import java.util.List;

/** How a fact, or a dimension with parents, finds its member of a dimension. */
public record Role(String name, Caption caption, String dimension, List<Expression> key, Missing missing)
        implements Named {

    /** What to do when the dimension has no such member. */
    public enum Missing {
        UNKNOWN,
        INFER,
        FAIL
    }

    /** The column that holds the member's surrogate key. */
    public String column() {
        return name + "_tk";
    }
}
