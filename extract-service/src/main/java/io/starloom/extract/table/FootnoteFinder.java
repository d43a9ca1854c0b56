package io.starloom.extract.table;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.TimestampParser;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the notes under a table. A row that might be damaged data is none, so that it is rejected in the open. */
final class FootnoteFinder {
    private static final Pattern MARKED = Pattern.compile("""
            (?:data\\x20)?(?:sources?|(?:foot)?notes?|notas?|fontes?|fuentes?|quellen?|bron|last\\x20updated|completion\\x20time)\\x20?:
            | (?:report\\x20)?(?:generated|exported|printed|downloaded)(?::|\\x20(?:on|at|by|from)\\b)
            | ``` | © | copyright\\b | [*†\\#]+\\x20 | \\(?\\d+\\x20rows?\\b
            """, Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

    private FootnoteFinder() {}

    static boolean isMarked(RawRow row) {
        return MARKED.matcher(row.cell(0)).lookingAt();
    }

    /**
     * How many of a table's last rows are notes: those from a blank line or a word such as "Source:" on.
     *
     * @param closing the last one first
     */
    static int count(List<RawRow> closing) {
        int sparse = (int) closing.stream().takeWhile(FootnoteFinder::isSparse).count();
        if (sparse == closing.size()) {
            return 0;
        }
        RawRow data = closing.get(sparse);
        boolean doubleSpaced = sparse + 1 < closing.size()
                && data.startsApartFrom(closing.get(sparse + 1))
                && !TotalRowFinder.hasLabel(data);
        int notes = 0;
        for (int index = 0; index < sparse && !resembles(closing.get(index), data); index++) {
            RawRow row = closing.get(index);
            if (isMarked(row) || (!doubleSpaced && row.startsApartFrom(closing.get(index + 1)))) {
                notes = index + 1;
            }
        }
        return notes;
    }

    private static boolean isSparse(RawRow row) {
        List<String> filled = row.filled();
        return row.cells().size() > 1
                && !filled.isEmpty()
                && !CellText.isValue(filled.get(0))
                && (isMarked(row) || filled.size() * 2 <= row.cells().size());
    }

    /** Whether it has a number where the data has one, or a time where it has that. */
    private static boolean resembles(RawRow row, RawRow data) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> CellText.isValue(row.cell(column))
                        && CellText.isValue(data.cell(column))
                        && TimestampParser.isTime(row.cell(column)) == TimestampParser.isTime(data.cell(column)));
    }
}
