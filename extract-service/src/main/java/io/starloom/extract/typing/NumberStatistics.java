package io.starloom.extract.typing;

import io.starloom.model.Type;

/**
 * What all of a column's cells are as plain numbers, which have no grouping, no leading zero and a decimal point.
 *
 * @param filled the cells that have a text
 * @param numbers those that are plain numbers
 * @param scale the most digits after the point
 * @param pointShown whether a cell has a point that cannot be one between thousands
 * @param beyond64Bits whether the whole part of a number is
 */
record NumberStatistics(
        long filled, long numbers, int wholeDigits, int scale, boolean pointShown, boolean beyond64Bits) {
    private static final String PLAIN = "'0|-?[1-9]\\d*|-?(?:0|[1-9]\\d*)\\.\\d+'";

    static String isPlainSql(String text) {
        return "regexp_full_match(" + text + ", " + PLAIN + ")";
    }

    static NumberStatistics of(ColumnScan scan, CellConversion conversion) {
        return scan.cellStatistics(conversion)
                .flatMap(cellStatistics -> cellStatistics
                        .numbers()
                        .map(all -> new NumberStatistics(
                                cellStatistics.filled(),
                                cellStatistics.filled(),
                                all.wholeDigits(),
                                all.scale(),
                                all.pointShown(),
                                false)))
                .orElseGet(() -> ask(scan, conversion));
    }

    private static NumberStatistics ask(ColumnScan scan, CellConversion conversion) {
        String sql = """
                WITH cells AS (
                    SELECT %1$s AS text, CASE WHEN %3$s THEN %2$s END AS number FROM %4$s),
                points AS (
                    SELECT *, strlen(number) AS size, strpos(number, '.') AS point FROM cells),
                digits AS (
                    SELECT *,
                        CASE point WHEN 0 THEN size ELSE point - 1 END - CAST(starts_with(number, '-') AS INTEGER) AS whole,
                        CASE point WHEN 0 THEN 0 ELSE size - point END AS scale
                    FROM points)
                SELECT count(text), count(number), max(whole), max(scale),
                    bool_or(CASE WHEN scale = 3 AND whole <= 3
                        THEN starts_with(number, '0') OR starts_with(number, '-0') ELSE scale > 0 END),
                    bool_or(CASE WHEN whole > 18 THEN TRY_CAST(number AS BIGINT) IS NULL END)
                FROM digits
                """.formatted(
                conversion.text(), conversion.plain(), isPlainSql(conversion.plain()), conversion.data(scan.table()));
        return scan.job()
                .duck()
                .list(
                        sql,
                        row -> new NumberStatistics(
                                row.getLong(1),
                                row.getLong(2),
                                row.getInt(3),
                                row.getInt(4),
                                row.getBoolean(5),
                                row.getBoolean(6)))
                .get(0);
    }

    boolean allPlain() {
        return numbers == filled;
    }

    /** The narrowest type that holds the numbers. Only what no decimal holds is a double. */
    Type narrowest() {
        if (scale == 0 && !beyond64Bits) {
            return Type.INTEGER;
        }
        return wholeDigits + scale > Type.MAX_PRECISION ? Type.DOUBLE : Type.decimalOf(wholeDigits, scale);
    }

    /** Whether a type holds every one of the numbers as it is. */
    boolean fits(Type type) {
        return switch (type.kind()) {
            case DOUBLE -> wholeDigits <= Double.MAX_EXPONENT * Math.log10(2);
            case INTEGER -> scale == 0 && !beyond64Bits;
            default -> wholeDigits <= type.wholeDigits() && scale <= type.scale();
        };
    }
}
