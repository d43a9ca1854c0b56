package io.starloom.extract.table;

import io.starloom.duckdb.Duck;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Whether a query gives its rows in the order of their file.
 *
 * <p>DuckDB promises that order through scans, filters and projections, and not through a join. A query's text does not
 * tell which it has, as the optimizer makes a join of a long {@code IN} list (duckdb/duckdb#24398). So its plan is asked.
 */
public final class RowOrder {
    private static final Pattern OPERATOR = Pattern.compile("\"name\":\\s*\"\\s*([^\"]*?)\\s*\"");
    private static final Set<String> ORDER_PRESERVING =
            Set.of("READ_CSV", "READ_PARQUET", "SEQ_SCAN", "FILTER", "PROJECTION", "STREAMING_WINDOW");

    private RowOrder() {}

    /** False also for a plan that is not understood. */
    public static boolean isPreserved(Duck duck, String query) {
        String plan = duck.list("EXPLAIN (FORMAT json) " + query, row -> row.getString(2))
                .get(0);
        return OPERATOR.matcher(plan)
                .results()
                .map(operator -> ORDER_PRESERVING.contains(operator.group(1)))
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    /** A query over a {@link CellTable}'s view, with its rows in the order of their lines. It sorts only if it must. */
    public static String byLine(Duck duck, String query) {
        return isPreserved(duck, query) ? query : query + " ORDER BY _line";
    }
}
