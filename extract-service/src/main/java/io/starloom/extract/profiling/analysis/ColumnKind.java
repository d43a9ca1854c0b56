package io.starloom.extract.profiling.analysis;

/** What a column is for, which decides where a draft puts it. */
public enum ColumnKind {
    EMPTY,
    TIME,
    /** A year, a month or another part of a time. */
    PERIOD,
    IDENTIFIER,
    CATEGORY,
    /** Text that seldom repeats. */
    TEXT,
    FLAG,
    /** A number that adds up. */
    AMOUNT,
    /** A number that adds up over things but not over time, such as a balance. */
    LEVEL,
    /** A number that never adds up: a percentage, a price, a reading. */
    RATIO,
    /** A record of how the row was stored. */
    AUDIT,
    SECRET;

    public boolean addsUp() {
        return this == AMOUNT || this == LEVEL;
    }

    public boolean isMeasure() {
        return addsUp() || this == RATIO;
    }

    /** Whether its values can stand for the members of a dimension. */
    public boolean namesThings() {
        return this == IDENTIFIER || this == CATEGORY || this == TEXT;
    }

    public boolean describes() {
        return namesThings() || this == TIME || this == PERIOD || this == FLAG;
    }
}
