package io.starloom.extract.typing;

/**
 * What all of a column's cells are as plain times, which are ISO 8601 dates or times with seconds.
 *
 * @param filled the cells that have a text
 * @param times those that are plain times
 * @param clocks whether one has a time of day
 * @param inUtc whether one ends in Z
 * @param offsets whether one has an offset in digits
 */
record TimeStatistics(long filled, long times, boolean clocks, boolean inUtc, boolean offsets) {
    private static final String PLAIN =
            "'\\d{4}-\\d\\d-\\d\\d(?:[ T]\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?:Z|[-+][01]\\d(?::[0-5]\\d)?)?)?'";

    static String isPlainSql(String text) {
        return "regexp_full_match(%1$s, %2$s) AND %1$s >= '0001' AND TRY_CAST(%1$s AS TIMESTAMP) IS NOT NULL"
                .formatted(text, PLAIN);
    }

    /** SQL for whether a plain time has an offset in digits. */
    static String hasOffsetSql(String plain) {
        return "(strlen(%1$s) > 21 AND (contains(%1$s, '+') OR %1$s LIKE '%%:%%-%%'))".formatted(plain);
    }

    static TimeStatistics of(ColumnScan scan, CellConversion conversion) {
        return scan.cellStatistics(conversion)
                .flatMap(cellStatistics -> cellStatistics
                        .times()
                        .map(all -> new TimeStatistics(
                                cellStatistics.filled(), cellStatistics.filled(), all.clocks(), all.inUtc(), false)))
                .orElseGet(() -> ask(scan, conversion));
    }

    private static TimeStatistics ask(ColumnScan scan, CellConversion conversion) {
        String aggregates =
                "count(%1$s), count(*) FILTER (%3$s), max(strlen(%2$s)) > 10, bool_or(suffix(%2$s, 'Z')), bool_or(%4$s)"
                        .formatted(
                                conversion.text(),
                                conversion.plain(),
                                isPlainSql(conversion.plain()),
                                hasOffsetSql(conversion.plain()));
        return scan.aggregate(
                aggregates,
                conversion,
                row -> new TimeStatistics(
                        row.getLong(1), row.getLong(2), row.getBoolean(3), row.getBoolean(4), row.getBoolean(5)));
    }

    boolean allPlain() {
        return times == filled;
    }
}
