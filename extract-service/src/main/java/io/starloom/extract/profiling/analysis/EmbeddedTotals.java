package io.starloom.extract.profiling.analysis;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.model.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rows that add up the others, and are told by their values in one column.
 *
 * @param labels those values; none where the column is empty on such rows
 */
public record EmbeddedTotals(DatasetColumn column, List<String> labels, long rows) {
    private static final int MOST_AMOUNTS = 30;
    private static final int MOST_COLUMNS = 20;
    private static final int MOST_LABELS = 500;

    /** Rows with one label, and their share of each amount. */
    private record Part(Optional<String> label, boolean saysTotal, long rows, List<Double> shares) {}

    public static List<EmbeddedTotals> of(TableAnalysis analysis) {
        List<DatasetColumn> amounts = analysis.columns(ColumnKind::addsUp).stream()
                .filter(DatasetColumn::varies)
                .limit(MOST_AMOUNTS)
                .toList();
        if (amounts.isEmpty()) {
            return List.of();
        }
        List<EmbeddedTotals> found = new ArrayList<>();
        ProfiledTable table = analysis.table();
        for (DatasetColumn column : analysis.columns(ColumnKind::describes).stream()
                .filter(column -> column.isText() && column.varies())
                .limit(MOST_COLUMNS)
                .toList()) {
            List<Part> parts = parts(table, column, amounts, found);
            named(table, column, parts).or(() -> unnamed(table, column, parts)).ifPresent(found::add);
        }
        return found;
    }

    /** A model's condition that holds on all other rows. */
    public static String exclude(List<EmbeddedTotals> totals) {
        return totals.stream().map(total -> total.exclusion(totals.size() > 1)).collect(joining(" AND "));
    }

    public String describe() {
        String label = labels.isEmpty() ? "empty" : Phrases.quoted(labels);
        return "The rows where " + column.header() + " is " + label + " (" + Phrases.count(rows, "row")
                + ") add up the others.";
    }

    private String exclusion(boolean amongOthers) {
        if (labels.isEmpty()) {
            return column.name() + " IS NOT NULL";
        }
        String others = column.name()
                + (labels.size() == 1
                        ? " <> " + literal(labels.get(0))
                        : labels.stream().map(Sql::literal).collect(joining(", ", " NOT IN (", ")")));
        String orEmpty = column.name() + " IS NULL OR " + others;
        return column.nulls() == 0 ? others : amongOthers ? "(" + orEmpty + ")" : orEmpty;
    }

    /** A label such as "Total" is believed where its rows are few, and hold about as much as all others. */
    private static Optional<EmbeddedTotals> named(ProfiledTable table, DatasetColumn column, List<Part> parts) {
        List<Part> named = parts.stream().filter(Part::saysTotal).toList();
        if (named.isEmpty()) {
            return Optional.empty();
        }
        long rows = named.stream().mapToLong(Part::rows).sum();
        int amounts = named.get(0).shares().size();
        long large = IntStream.range(0, amounts)
                .filter(amount -> named.stream()
                                .mapToDouble(part -> part.shares().get(amount))
                                .sum()
                        >= 0.47)
                .count();
        return large * 2 >= amounts && rows <= 0.43 * table.rows()
                ? Optional.of(new EmbeddedTotals(
                        column,
                        named.stream().flatMap(part -> part.label().stream()).toList(),
                        rows))
                : Optional.empty();
    }

    /** Any other label must hold about half of most amounts: exactly half of one, or very nearly half of several. */
    private static Optional<EmbeddedTotals> unnamed(ProfiledTable table, DatasetColumn column, List<Part> parts) {
        return parts.stream()
                .filter(part -> column.distinct() > 3 || (part.label().isEmpty() && column.distinct() > 1))
                .filter(part -> part.rows() * 3 <= table.rows())
                .filter(part -> {
                    long exact = halves(part, 0.00001);
                    long near = halves(part, 0.005);
                    return halves(part, 0.05) * 2 > part.shares().size() && (near >= 3 || exact * part.rows() >= 2);
                })
                .findFirst()
                .map(part -> new EmbeddedTotals(column, part.label().stream().toList(), part.rows()));
    }

    private static long halves(Part part, double tolerance) {
        return part.shares().stream()
                .filter(share -> Math.abs(share - 0.5) <= tolerance)
                .count();
    }

    private static List<Part> parts(
            ProfiledTable table, DatasetColumn column, List<DatasetColumn> amounts, List<EmbeddedTotals> found) {
        String shares = amounts.stream()
                .map(amount -> "coalesce(sum(%1$s::DOUBLE) / nullif(sum(sum(%1$s::DOUBLE)) OVER (), 0), 0)"
                        .formatted(amount.sql()))
                .collect(joining(", "));
        String sql = """
                SELECT label, says_total, size, unnest(shares)
                FROM (
                    SELECT * FROM (
                        SELECT %1$s AS label, coalesce(regexp_matches(lower(%1$s), %2$s), false) AS says_total,
                            count(*) AS size, [%3$s] AS shares
                        FROM %4$s WHERE %5$s GROUP BY %1$s)
                    WHERE says_total OR list_max(shares) > 0.49
                    ORDER BY label LIMIT %6$s)
                """.formatted(
                        column.sql(),
                        literal(NameHint.TOTAL_LABEL.pattern()),
                        shares,
                        table.relation(),
                        found.isEmpty() ? "true" : table.compile(exclude(found)),
                        MOST_LABELS);
        return table.duck().query(sql, List.of(), result -> {
            List<Part> parts = new ArrayList<>();
            for (int row = 0; result.next(); row++) {
                if (row % amounts.size() == 0) {
                    parts.add(new Part(
                            Optional.ofNullable(result.getString(1)),
                            result.getBoolean(2),
                            result.getLong(3),
                            new ArrayList<>()));
                }
                parts.get(parts.size() - 1).shares().add(result.getDouble(4));
            }
            return parts;
        });
    }
}
