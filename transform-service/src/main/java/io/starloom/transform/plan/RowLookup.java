package io.starloom.transform.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * Picks rows by looking them up in a relation. Its clauses follow {@code FROM rows alias}. They are joins, because
 * DuckDB runs the same test in a subquery several times slower.
 */
public final class RowLookup {
    public static final RowLookup NONE = new RowLookup("", List.of());

    private final String relation;
    private final List<PlanColumn> by;

    /** The rows that equal one of the relation's in these columns, which are never NULL. */
    public RowLookup(String relation, List<PlanColumn> by) {
        this.relation = relation;
        this.by = by;
    }

    /** Keeps the selected rows. No clause can follow it. */
    public String only(String alias) {
        return by.isEmpty() ? "WHERE FALSE" : join("SEMI", alias);
    }

    /** Keeps the other rows. */
    public String except(String alias) {
        return by.isEmpty() ? "" : join("ANTI", alias);
    }

    private String join(String kind, String alias) {
        return by.stream()
                .map(column -> column.in("selected") + " = " + column.in(alias))
                .collect(joining(" AND ", kind + " JOIN " + relation + " selected ON ", ""));
    }
}
