package io.starloom.extract.table;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.TimestampParser;
import io.starloom.model.Names;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a table's header from the titles, notes and group names above it. */
public final class HeaderFinder {
    private static final Pattern YEAR = Pattern.compile("(?:1[89]|2[01])\\d\\d");
    /** So many rows may introduce a table that is shorter than they are. */
    private static final int USUAL_PREAMBLE = 20;

    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

    private final List<RawRow> rows;
    private final Set<String> wanted;

    /**
     * @param rows the first that are not blank; at least one
     * @param wanted the keys of the headers that the caller looks for
     */
    public HeaderFinder(List<RawRow> rows, Set<String> wanted) {
        this.rows = rows;
        this.wanted = wanted;
    }

    /** The index of the header, or of the table's first row if it has none. */
    public int find() {
        int shaped = byShape();
        int named = shaped;
        for (int index = 0; index < rows.size(); index++) {
            if (matches(index) > matches(named)) {
                named = index;
            }
        }
        // One wanted word among many is more likely a cell's value than a header.
        return matches(named) >= 2 || matches(named) * 2 >= wanted.size() ? named : shaped;
    }

    /** How many of the wanted headers a row has. */
    public long matches(int index) {
        return wanted.isEmpty()
                ? 0
                : rows.get(index).cells().stream()
                        .map(Names::key)
                        .filter(wanted::contains)
                        .distinct()
                        .count();
    }

    /** Whether a row has values where the next one has them, as the first row of a table with no header does. */
    boolean isData(int index) {
        if (matches(index) > 0 || index + 1 == rows.size() || headsValues(index)) {
            return false;
        }
        RawRow row = rows.get(index);
        RawRow next = rows.get(index + 1);
        // Years head the columns of a cross table, but its first column has the labels.
        boolean ledByYear = CellText.isValue(row.cell(0))
                && CellText.isValue(next.cell(0))
                && !row.filled().stream().allMatch(CellText::isValue);
        return !countsUp(row)
                && IntStream.range(0, row.cells().size())
                        .filter(column -> (!isName(row.cell(column)) || (column == 0 && ledByYear))
                                && CellText.isValue(next.cell(column)))
                        .anyMatch(column ->
                                TimestampParser.isTime(row.cell(column)) == TimestampParser.isTime(next.cell(column)));
    }

    private int byShape() {
        int[] lower = IntStream.range(rows.size() / 2, rows.size())
                .map(this::filled)
                .sorted()
                .toArray();
        int usual = lower[lower.length / 2];
        int best = afterPreamble();
        for (int index = best + 1; index < rows.size(); index++) {
            boolean underTitle = filled(best) * 2 <= filled(index) && filled(best) < usual && !isConvincing(best);
            if (underTitle || isBetterHeader(index, best)) {
                best = index;
            } else if (filled(index) >= usual && index > best + 1) {
                break;
            }
        }
        return best;
    }

    /** Lines such as "Account, 123" look like a table too. The real one stands out by being wider than all of them. */
    private int afterPreamble() {
        int start = 0;
        int widest = rows.get(0).reach();
        for (int index = 1; index + 1 < rows.size() && index <= Math.max(USUAL_PREAMBLE, rows.size() / 2); index++) {
            RawRow row = rows.get(index);
            boolean wider = row.reach() > widest
                    && filled(index) > widest
                    && rows.get(index + 1).reach() > widest;
            if (wider
                    && isNames(index)
                    && (row.startsApartFrom(rows.get(index - 1)) || (headsValues(index) && !isData(index)))) {
                start = index;
            }
            widest = Math.max(widest, row.reach());
        }
        return start;
    }

    private boolean isBetterHeader(int index, int best) {
        if (!isNames(index) || !headsValues(index)) {
            return false;
        }
        boolean onlyItFits = width(best) != width(index) && width(index) == width(index + 1);
        boolean underValues = !isNames(best) && filled(best) == filled(index) && !isData(best);
        return (filled(best) < filled(index) && !isConvincing(best))
                || (onlyItFits && filled(index) * 2 > filled(best))
                || underValues;
    }

    /** Whether a row has a word with a value right below it. */
    private boolean headsValues(int index) {
        RawRow row = rows.get(index);
        return index + 1 < rows.size()
                && IntStream.range(0, row.cells().size())
                        .filter(column -> !row.cell(column).isEmpty() && !CellText.isValue(row.cell(column)))
                        .anyMatch(column -> CellText.isValue(rows.get(index + 1).cell(column)));
    }

    private boolean isConvincing(int index) {
        return isNames(index) && ((filled(index) > 1 && headsValues(index)) || headsRowNumbers(index));
    }

    /** A program that numbers the rows it writes gives that column no name. */
    private boolean headsRowNumbers(int index) {
        return index + 1 < rows.size()
                && rows.get(index).cell(0).isEmpty()
                && filled(index) == width(index + 1) - 1
                && COUNT.matcher(rows.get(index + 1).cell(0)).matches();
    }

    private boolean isNames(int index) {
        return rows.get(index).filled().stream().allMatch(HeaderFinder::isName);
    }

    private static boolean isName(String cell) {
        return !CellText.isValue(cell) || YEAR.matcher(cell).matches();
    }

    /** As the months or the ages over a cross table do. */
    private static boolean countsUp(RawRow row) {
        List<String> values = row.filled().stream().filter(CellText::isValue).toList();
        return values.size() > 2
                && values.stream().allMatch(COUNT.asMatchPredicate())
                && IntStream.range(1, values.size())
                        .allMatch(i -> Integer.parseInt(values.get(i)) == Integer.parseInt(values.get(i - 1)) + 1);
    }

    private int filled(int index) {
        return rows.get(index).filled().size();
    }

    private int width(int index) {
        return rows.get(index).cells().size();
    }
}
