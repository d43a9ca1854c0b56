package io.starloom.extract.profiling.analysis;

/** A column of numbers, and how its values may be put together. */
public record MeasureColumn(DatasetColumn column, Additivity additivity) {

    public enum Additivity {
        /** It adds up in every direction. */
        FLOW,
        /** It adds up, though it grows so steadily that it could be a running total. */
        GROWING_FLOW,
        /** Each value includes the earlier ones of its series. */
        RUNNING_TOTAL,
        /** Each value takes the place of the earlier ones of its series. */
        LEVEL,
        /** It never adds up. */
        RATIO,
        /** It is the same on every row, as a grand total would be. */
        CONSTANT;

        public boolean isReadAtAMoment() {
            return this == RUNNING_TOTAL || this == LEVEL;
        }
    }
}
