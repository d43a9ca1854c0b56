package io.starloom.extract.table;

import io.starloom.duckdb.Duck;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.spelling.Numeral;
import java.math.BigDecimal;
import java.util.List;

/** What some cells add up to with one decimal mark. A cell that is no number counts as zero. */
record CellSum(BigDecimal value, long cells) {
    static final CellSum NONE = new CellSum(BigDecimal.ZERO, 0);

    /** Of a query's first column. */
    static CellSum of(Duck duck, String sql, DecimalMark mark) {
        return duck.query(sql, List.of(), rows -> {
            CellSum sum = NONE;
            while (rows.next()) {
                sum = sum.plus(rows.getString(1), mark);
            }
            return sum;
        });
    }

    CellSum plus(String cell, DecimalMark mark) {
        return new CellSum(
                value.add(Numeral.parse(cell)
                        .flatMap(numeral -> numeral.value(mark))
                        .orElse(BigDecimal.ZERO)),
                cells + 1);
    }

    /** A total is often of the figures before they were rounded for show. A total of zero proves nothing. */
    boolean agreesWith(CellSum total) {
        BigDecimal claimed = total.value;
        BigDecimal slack = claimed.scale() > 0
                ? claimed.ulp().multiply(BigDecimal.valueOf(Math.sqrt((double) cells)))
                : BigDecimal.ZERO;
        return claimed.signum() != 0 && value.subtract(claimed).abs().compareTo(slack) <= 0;
    }
}
