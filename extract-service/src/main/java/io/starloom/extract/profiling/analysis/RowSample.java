package io.starloom.extract.profiling.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows that searches run on: all of a small table, and evenly spread blocks of a large one. Blocks keep
 * neighbours together, such as the lines of an order.
 */
public final class RowSample {
    /** The group of the rows with no value, where rows are grouped by one column. */
    static final int NULL = 0;

    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 8_000_000;
    private static final int BLOCKS = 20;

    private final ProfiledTable table;
    private final String filter;
    private final int rows;
    private final Map<String, RowGroups> ranks = new HashMap<>();

    RowSample(ProfiledTable table) {
        this.table = table;
        long most = Math.min(MOST_ROWS, MOST_CELLS / table.columns().size());
        this.filter = table.rows() <= most ? "true" : "rowid % " + (table.rows() / BLOCKS + 1) + " < " + most / BLOCKS;
        this.rows = (int) table.duck().number("SELECT count(*) FROM " + table.relation() + " WHERE " + filter);
    }

    public int rows() {
        return rows;
    }

    public RowGroups by(List<DatasetColumn> columns) {
        return columns.stream().map(this::by).reduce(RowGroups::and).orElseGet(() -> new RowGroups(new int[rows]));
    }

    /** The groups are numbered in the order of their values. */
    public RowGroups by(DatasetColumn column) {
        return by(column.sql());
    }

    RowGroups by(String expression) {
        return ranks.computeIfAbsent(expression, this::rank);
    }

    boolean isWhole() {
        return rows == table.rows();
    }

    private RowGroups rank(String expression) {
        String sql = """
                SELECT CASE WHEN value IS NULL THEN 0 ELSE dense_rank() OVER (ORDER BY value NULLS LAST) END
                FROM (SELECT rowid AS place, %s AS value FROM %s WHERE %s)
                ORDER BY place
                """.formatted(expression, table.relation(), filter);
        return table.duck().query(sql, List.of(), result -> {
            int[] ids = new int[rows];
            for (int row = 0; result.next(); row++) {
                ids[row] = (int) result.getLong(1);
            }
            return new RowGroups(ids);
        });
    }
}
