package io.starloom.model;

import io.starloom.model.expression.Expression;
import java.util.Optional;

/**
 * An aggregate over a fact's rows. The fact's table holds the argument, in a column with the measure's name.
 *
 * @param argument empty for {@code count: "*"}, which has no column
 */
public record Measure(
        String name, Caption caption, Aggregate aggregate, Optional<Expression> argument, OverTime overTime)
        implements Named {

    public enum Aggregate {
        SUM,
        AVG,
        MIN,
        MAX,
        MEDIAN,
        COUNT,
        COUNT_DISTINCT;

        public boolean needsNumbers() {
            return this == SUM || this == AVG || this == MEDIAN;
        }
    }

    /** Which rows of each series count, in a snapshot fact. */
    public enum OverTime {
        LAST,
        FIRST,
        ALL
    }
}
