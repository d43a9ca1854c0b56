package io.starloom.transform.fact;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Fact;
import io.starloom.model.Role;
import io.starloom.rpc.transform.FactReport;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.SqlTemplate;
import java.util.Optional;
import java.util.stream.Stream;

/** A fact's part of the run's report. */
final class FactCounts {
    private final BuildContext context;
    private final Fact fact;
    private final FactReport.Builder report;
    private long kept;

    FactCounts(BuildContext context, Fact fact) {
        this.context = context;
        this.fact = fact;
        this.report = context.report().addFactsBuilder().setFact(fact.name());
    }

    /** Takes in the answer to a query of {@link FactComparison}. */
    void compare(SqlTemplate comparison) {
        context.plan().askOne(fact.table() + ": changes", comparison, row -> {
            kept = row.number("_kept");
            report.setRowsChanged(row.number("_changed")).setRowsMoved(row.number("_moved"));
        });
    }

    /**
     * Counts the finished table, after any comparison.
     *
     * @param lastKey the rows that this build wrote anew have higher surrogate keys
     * @param moved the other rows that now point elsewhere
     */
    void count(String rows, long before, long lastKey, Optional<String> moved) {
        Stream<String> unknown = fact.roles().stream()
                .map(role -> identifier(role.column()))
                .map(column -> ",\n       count(*) FILTER (WHERE " + column + " = 0) AS " + column);
        SqlTemplate counts = sql("""
                SELECT count(*) AS _rows, count(*) FILTER (WHERE ${key} > ${last}) AS _written, max(${key}) AS _highest,
                       ${moved} AS _moved${unknown}
                FROM ${rows}
                """)
                .with("key", identifier(fact.surrogateKey()))
                .with("last", lastKey)
                .with(
                        "moved",
                        moved.map(some -> "(SELECT count(*) FROM " + some + ")").orElse("0"))
                .with("unknown", unknown.collect(joining()))
                .with("rows", rows);
        context.plan().askOne(fact.table() + ": counts", counts, row -> {
            long added = row.number("_written") - kept;
            report.setRows(row.number("_rows"))
                    .setRowsAdded(added)
                    .setRowsRemoved(before + added - row.number("_rows"))
                    .setRowsMoved(report.getRowsMoved() + row.number("_moved"));
            for (Role role : fact.roles()) {
                if (row.number(role.column()) > 0) {
                    report.putUnknown(role.name(), row.number(role.column()));
                }
            }
            context.usedKey(fact.table(), row.number("_highest"));
        });
    }
}
