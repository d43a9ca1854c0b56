package io.starloom.extract.table;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row that names a table's columns.
 *
 * @param texts tidy, and empty for a column with no name
 * @param line where it starts, or the line of dashes or units under it; the table's rows are those that start later. 0 if there is no such row
 * @param titles how many rows above it are not blank
 */
public record Header(List<String> texts, long line, int titles) {
    private static final Pattern RULE = Pattern.compile("[-=_+: ]+");
    private static final Pattern UNIT = Pattern.compile("""
            [(\\[] [^\\d\\])] [^\\])]* [\\])] | \\p{Sc}[km]? | % | (?:°|deg\\x20?)[CF]? | UTC | USD | EUR | GBP | ppm | ppb
            | [kMGcdhmµ]?(?:m|g|l|L|s|h|t|W|Wh|V|A|Pa|Hz|bar) [23²³]? (?:/[a-zA-Z]{1,3}[23²³]?)?
            """, Pattern.COMMENTS);

    /** Finds the header among the first rows, or takes the one that {@code header_row} names. */
    public static Header of(RowSource rows, ReadJob job) throws IOException {
        int given = job.options().headerRow().orElse(-1);
        List<RawRow> head = rows.head(given);
        if (given > 0) {
            if (head.isEmpty() || head.get(0).line() != given) {
                throw job.error(
                        ErrorCode.UNREADABLE_INPUT,
                        "has no header in line " + given + ", which header_row names. Lines are counted from 1.");
            }
            return at(head, 0, job);
        }
        if (head.isEmpty()) {
            job.note("the file is empty");
            return unnamed(head, 0);
        }
        if (given == 0) {
            return unnamed(head, 0);
        }
        HeaderFinder finder = new HeaderFinder(head, job.wanted());
        int index = finder.find();
        long line = head.get(index).line();
        if (finder.isData(index)) {
            job.note("no header, and rows from line " + line + "; header_row names one");
            return unnamed(head.subList(index, head.size()), line - 1);
        }
        if (index > 0) {
            job.note("header in line " + line);
        }
        return at(head, index, job);
    }

    private static Header at(List<RawRow> head, int index, ReadJob job) {
        boolean underlined = index + 1 < head.size() && isRule(head.get(index + 1), head.get(index));
        if (index + 2 < head.size() && isUnits(head.get(index + 1), head.get(index + 2))) {
            job.note("line " + head.get(index + 1).line() + " gives units, and is no row");
            underlined = true;
        }
        List<String> texts =
                head.get(index).cells().stream().map(CellText::tidy).toList();
        return new Header(texts, head.get(underlined ? index + 1 : index).line(), index);
    }

    /** Whether a row has nothing but units, each above a value. Other words there may be damaged data. */
    private static boolean isUnits(RawRow row, RawRow below) {
        return row.filled().stream().anyMatch(UNIT.asMatchPredicate())
                && IntStream.range(0, row.cells().size())
                        .filter(column ->
                                !row.cell(column).isEmpty() && !row.cell(column).equals("-"))
                        .allMatch(column ->
                                UNIT.matcher(row.cell(column)).matches() && CellText.isValue(below.cell(column)));
    }

    /** SQL clients and Markdown draw a line under the header. A dash or two in each cell may stand for no value. */
    private static boolean isRule(RawRow row, RawRow header) {
        List<String> cells = row.filled();
        return cells.stream().allMatch(RULE.asMatchPredicate())
                && cells.stream().anyMatch(cell -> cell.length() > 2)
                && (cells.size() == 1 || cells.size() == header.filled().size());
    }

    private static Header unnamed(List<RawRow> rows, long lineBefore) {
        int width = rows.stream().mapToInt(RawRow::reach).max().orElse(0);
        return new Header(Collections.nCopies(width, ""), lineBefore, 0);
    }

    public int width() {
        return texts.size();
    }

    /** The number of columns up to the last one that has a name, or all of them if none has. */
    public int named() {
        int reach = new RawRow(line, texts).reach();
        return reach == 0 ? width() : reach;
    }
}
