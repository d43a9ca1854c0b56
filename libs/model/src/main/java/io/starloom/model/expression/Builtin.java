package io.starloom.model.expression;

import java.util.Locale;

/** The functions that an expression may call, with the number of arguments that each takes. */
public enum Builtin {
    COALESCE(1, Integer.MAX_VALUE),
    NULLIF(2, 2),
    LEAST(1, Integer.MAX_VALUE),
    GREATEST(1, Integer.MAX_VALUE),

    UPPER(1, 1),
    LOWER(1, 1),
    INITCAP(1, 1),
    TRIM(1, 1),
    LENGTH(1, 1),
    SUBSTRING(2, 3),
    REPLACE(3, 3),
    LPAD(3, 3),

    ROUND(1, 2),
    FLOOR(1, 1),
    CEIL(1, 1),
    ABS(1, 1),

    DATE(1, 1),
    YEAR(1, 1),
    MONTH(1, 1),
    DAY(1, 1),
    HOUR(1, 1),
    DAYS_BETWEEN(2, 2),
    HOURS_BETWEEN(2, 2),

    /** {@code total(measure, role…)}. */
    TOTAL(1, Integer.MAX_VALUE, Reach.OTHER_CELLS),
    /** {@code dhondt(votes, seats, among[, within])}. */
    DHONDT(3, 4, Reach.OTHER_CELLS),
    /** {@code running_total(measure, calendar role)}. */
    RUNNING_TOTAL(2, 2, Reach.OTHER_PERIODS),
    /** {@code previous(measure, calendar role or one of its fields)}. */
    PREVIOUS(2, 2, Reach.OTHER_PERIODS);

    private enum Reach {
        ITS_ARGUMENTS,
        OTHER_CELLS,
        OTHER_PERIODS
    }

    private final int fewest;
    private final int most;
    private final Reach reach;

    Builtin(int fewest, int most) {
        this(fewest, most, Reach.ITS_ARGUMENTS);
    }

    Builtin(int fewest, int most, Reach reach) {
        this.reach = reach;
        this.fewest = fewest;
        this.most = most;
    }

    /** Whether the function looks beyond one cell of an answer, so that only a calculated measure can call it. */
    public boolean isAnalytic() {
        return reach != Reach.ITS_ARGUMENTS;
    }

    /** Whether it is an analytic function that works along a calendar. */
    public boolean isFunctionOfTime() {
        return reach == Reach.OTHER_PERIODS;
    }

    /** How many of an analytic function's arguments are measures. Those after them name roles. */
    public int measureArguments() {
        return this == DHONDT ? 2 : 1;
    }

    boolean takes(int arguments) {
        return arguments >= fewest && arguments <= most;
    }

    String arity() {
        if (fewest == most) {
            return fewest == 1 ? "1 argument" : fewest + " arguments";
        }
        return fewest + (most == Integer.MAX_VALUE ? " or more" : " or " + most) + " arguments";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
