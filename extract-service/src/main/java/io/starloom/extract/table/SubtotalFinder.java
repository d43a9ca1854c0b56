package io.starloom.extract.table;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.duckdb.Duck;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.spelling.Numeral;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises the totals among a report's rows, and above them. Their labels only make them suspects. The proof is that
 * the other rows add up to the closing total, or else to the suspects, or to the first or the last of those.
 *
 * @param leftOut the lines that are known to be no data
 */
record SubtotalFinder(StagingTable staging, Duck duck, List<Long> leftOut) {
    private static final int MOST = 20_000;

    /** The lines that are proved to be totals, and those that only look it. */
    record Found(List<Long> proved, List<Long> doubtful) {
        static final Found NONE = new Found(List.of(), List.of());
    }

    /** Whether a table's first rows show that it may have some. */
    static boolean areSuspected(List<RawRow> opening) {
        return opening.stream().anyMatch(row -> isSuspect(row, opening));
    }

    /** A row that is as full as the others may hold "Total" as one of a column's values, as statistics do. */
    private static boolean isSuspect(RawRow row, List<RawRow> opening) {
        return TotalRowFinder.hasLabel(row) && isSparse(row, opening);
    }

    /** Whether a row leaves a column empty that the table's first rows of data all fill. */
    static boolean isSparse(RawRow row, List<RawRow> opening) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> row.cell(column).isEmpty())
                .anyMatch(column -> opening.stream()
                        .filter(other -> other.cell(column).isEmpty())
                        .allMatch(other -> TotalRowFinder.isRemark(other)
                                || TotalRowFinder.hasLabel(other)
                                || TotalRowFinder.isStatistic(other)));
    }

    /** The search reads every cell, so it is only made in what shows itself to be a report, at either end. */
    Found find(Optional<RawRow> closingTotal, long lastLine) {
        long start = staging.header().line();
        List<RawRow> opening = staging.lastRows(duck, staging.isBetween(start, start + RowSource.HEAD), RowSource.HEAD);
        if (closingTotal.isEmpty()
                && !areSuspected(opening)
                && staging
                        .lastRows(duck, staging.isBetween(lastLine - RowSource.HEAD, lastLine + 1), RowSource.HEAD)
                        .stream()
                        .noneMatch(row -> isSuspect(row, opening))) {
            return Found.NONE;
        }
        String cells = String.join(", ", staging.tidyCells(0, staging.header().width()));
        String labelled = "regexp_matches(concat_ws(' ', %s), %s, 'i') AND NOT %s"
                .formatted(cells, literal(TotalRowFinder.WORD), staging.isAmong(leftOut));
        List<RawRow> suspects = staging.lastRows(duck, labelled, MOST).stream()
                .filter(row -> closingTotal.isPresent() ? TotalRowFinder.hasLabel(row) : isSuspect(row, opening))
                .toList();
        if (suspects.isEmpty()) {
            return Found.NONE;
        }
        Stream<List<RawRow>> claims = closingTotal.isPresent()
                ? Stream.of(List.of(closingTotal.get()))
                : Stream.of(suspects, suspects.subList(0, 1), List.of(suspects.get(suspects.size() - 1)));
        if (claims.distinct().anyMatch(totals -> othersAddUp(suspects, totals))) {
            return new Found(suspects.stream().map(RawRow::line).toList(), List.of());
        }
        return new Found(
                List.of(),
                suspects.stream()
                        .filter(row -> isSparse(row, opening) && !TotalRowFinder.isRemark(row))
                        .map(RawRow::line)
                        .toList());
    }

    private boolean othersAddUp(List<RawRow> suspects, List<RawRow> totals) {
        List<Long> noData = Stream.concat(leftOut.stream(), suspects.stream().map(RawRow::line))
                .toList();
        return IntStream.range(0, staging.header().width())
                .filter(column -> hasFigure(totals, column) && hasFigure(suspects, column))
                .anyMatch(column -> addUp(column, noData, totals));
    }

    private static boolean hasFigure(List<RawRow> rows, int column) {
        return rows.stream()
                .flatMap(row -> Numeral.parse(row.cell(column)).stream())
                .anyMatch(numeral -> numeral.digits().chars().anyMatch(digit -> digit > '0' && digit <= '9'));
    }

    private boolean addUp(int column, List<Long> noData, List<RawRow> totals) {
        String others = staging.cellsSql(column, "NOT " + staging.isAmong(noData));
        for (DecimalMark mark : DecimalMark.values()) {
            CellSum claimed = CellSum.NONE;
            for (RawRow total : totals) {
                claimed = claimed.plus(total.cell(column), mark);
            }
            if (CellSum.of(duck, others, mark).agreesWith(claimed)) {
                return true;
            }
        }
        return false;
    }
}
