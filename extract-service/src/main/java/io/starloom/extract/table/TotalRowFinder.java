package io.starloom.extract.table;

import io.starloom.duckdb.Duck;
import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.spelling.Numeral;
import java.sql.ResultSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises the total rows that close a section of a table.
 *
 * @param start the line of the section's header
 */
record TotalRowFinder(StagingTable staging, Duck duck, long start) {
    static final String WORD = "(?:grand |sub ?-?)?totals?|sum|totale|totaal|totaux|totais|totalt|soma|suma"
            + "|summa|summe|gesamt|gesamtsumme|(?:gesamt|teil)?ergebnis|zwischensumme|insgesamt|razem|celkem|toplam|yhteensä"
            + "|total (?:geral|general|général)|итого|всего|合计|总计|合計|總計|총계|합계";
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern LABEL = Pattern.compile("\\W*(?:" + WORD + ")\\W*", FLAGS);
    private static final Pattern IN_LABEL = Pattern.compile("\\b(?:" + WORD + ")\\b", FLAGS);

    private static final Pattern STATISTIC = Pattern.compile(
            "\\W*(?:average|avg|mean|median|min(?:imum)?|max(?:imum)?|count|st(?:andar)?d\\W*dev(?:iation)?"
                    + "|mittelwert|durchschnitt|anzahl|moyenne|m[eé]dia|promedio|gemiddelde|среднее|平均)\\W*",
            FLAGS);

    /** With fewer rows above it, a row without a label is too often their sum by chance. */
    private static final int ROWS_FOR_NO_LABEL = 3;

    /** Whether a row is one piece of text, as a title or a footnote is. */
    static boolean isRemark(RawRow row) {
        return row.cells().size() > 1
                && row.filled().size() == 1
                && !CellText.isValue(row.filled().get(0));
    }

    /** Whether a row says no more than "Average" or the like. That makes it no data only beside a total. */
    static boolean isStatistic(RawRow row) {
        List<Integer> words = words(row);
        return words.size() == 1 && STATISTIC.matcher(row.cell(words.get(0))).matches();
    }

    static boolean hasLabel(RawRow row) {
        return row.filled().stream().anyMatch(IN_LABEL.asPredicate());
    }

    /** Whether a table that ends in this row may have total rows or notes. */
    static boolean mayClose(RawRow last) {
        List<String> filled = last.filled();
        return isRemark(last)
                || hasLabel(last)
                || isStatistic(last)
                || FootnoteFinder.isMarked(last)
                || (words(last).isEmpty() && filled.size() < last.cells().size());
    }

    /**
     * The total rows, and the remarks and the summary below them.
     *
     * @param closing the section's last rows, the last one first
     */
    List<RawRow> among(List<RawRow> closing) {
        int found = 0;
        for (int index = 0; index + 1 < closing.size(); index++) {
            RawRow row = closing.get(index);
            if (isRemark(row) || isStatistic(row)) {
                continue;
            }
            if (!isTotal(row, closing.get(index + 1))) {
                break;
            }
            found = index + 1;
        }
        return closing.subList(0, found > 0 ? found : summary(closing));
    }

    /** How many last rows are a total that adds up, and figures under it such as "Tax" that lack the data's words. */
    private int summary(List<RawRow> closing) {
        for (int index = 0; index + 1 < closing.size(); index++) {
            RawRow row = closing.get(index);
            if (words(row).size() != 1) {
                return 0;
            }
            if (words(closing.get(index + 1)).size() > 1) {
                boolean total = hasLabel(row) && sums(row, numbers(row), ROWS_FOR_NO_LABEL) > 0;
                boolean ownLabels = total
                        && closing.subList(0, index + 1).stream()
                                .noneMatch(each -> occursAbove(each, words(each).get(0)));
                return ownLabels ? index + 1 : 0;
            }
        }
        return 0;
    }

    private boolean isTotal(RawRow row, RawRow above) {
        List<Integer> numbers = numbers(row);
        List<Integer> words = words(row);
        if (numbers.isEmpty()) {
            return false;
        }
        if (words.isEmpty()) {
            boolean lacksLabel = columns(above, cell -> Numeral.parse(cell).isEmpty()).stream()
                    .anyMatch(column -> row.cell(column).isEmpty());
            return lacksLabel && 2 * sums(row, numbers, ROWS_FOR_NO_LABEL) > numbers.size();
        }
        Optional<Integer> label = words.stream()
                .filter(column -> IN_LABEL.matcher(row.cell(column)).find())
                .findFirst();
        if (label.isEmpty() || occursAbove(row, label.get())) {
            return false;
        }
        boolean plain = LABEL.matcher(row.cell(label.get())).matches();
        boolean alone = words.size() == 1 && label.get() < numbers.get(0);
        // "Total Wine" is a shop, and "Total" among a full row's names and dates is an oil company, unless it adds up.
        return (plain && alone) || sums(row, numbers, plain || alone ? 1 : ROWS_FOR_NO_LABEL) > 0;
    }

    private static List<Integer> numbers(RawRow row) {
        return columns(row, cell -> Numeral.parse(cell).isPresent());
    }

    private static List<Integer> words(RawRow row) {
        return columns(row, cell -> Numeral.parse(cell).isEmpty() && !cell.equals("-"));
    }

    private static List<Integer> columns(RawRow row, Predicate<String> wanted) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).isEmpty() && wanted.test(row.cell(column)))
                .boxed()
                .toList();
    }

    /** A label that other rows have too is one of the column's values. */
    private boolean occursAbove(RawRow row, int column) {
        return duck.query(
                cellsAbove(row, column) + " AND cell = ? LIMIT 1", List.of(row.cell(column)), ResultSet::next);
    }

    private long sums(RawRow row, List<Integer> columns, int fewestRows) {
        return columns.stream()
                .filter(column ->
                        Stream.of(DecimalMark.values()).anyMatch(mark -> isSum(row, column, mark, fewestRows)))
                .count();
    }

    private boolean isSum(RawRow row, int column, DecimalMark mark, int fewestRows) {
        CellSum above = CellSum.of(duck, cellsAbove(row, column), mark);
        return above.cells() >= fewestRows && above.agreesWith(CellSum.NONE.plus(row.cell(column), mark));
    }

    private String cellsAbove(RawRow row, int column) {
        return staging.cellsSql(column, staging.isBetween(start, row.line()));
    }
}
