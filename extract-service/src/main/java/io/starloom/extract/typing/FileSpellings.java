package io.starloom.extract.typing;

import static java.util.stream.Collectors.toSet;

import io.starloom.extract.spelling.DateOrder;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.spelling.Numeral;
import io.starloom.extract.spelling.TimestampParser;
import io.starloom.model.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file's columns together say about its spellings. Each question is put to the file once, and only if needed. */
final class FileSpellings {
    private static final int NUMBERS_A_COLUMN = 20_000;
    private static final String DATE_PART = "'^\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{2,4}\\b'";

    private final List<ColumnScan> columns;
    private @Nullable Set<DecimalMark> marks;
    private @Nullable Set<DateOrder> orders;

    /** @param columns all of the file's, also those that no model uses */
    FileSpellings(List<ColumnScan> columns) {
        this.columns = columns.stream()
                .filter(scan -> scan.column().storedType().orElse(Type.TEXT).equals(Type.TEXT))
                .toList();
    }

    /** The decimal mark, if all columns that show one agree. */
    Optional<DecimalMark> mark() {
        if (marks == null) {
            marks = columns.stream().flatMap(scan -> mark(scan).stream()).collect(toSet());
        }
        return only(marks);
    }

    /** The order of day and month, if all columns that show one agree. */
    Optional<DateOrder> order() {
        if (orders == null) {
            orders = columns.stream().flatMap(scan -> order(scan).stream()).collect(toSet());
        }
        return only(orders);
    }

    private static Optional<DecimalMark> mark(ColumnScan scan) {
        SpellingFits<DecimalMark> fits = new SpellingFits<>(DecimalMark.values());
        String marked = "(contains(%1$s, '.') OR contains(%1$s, ',')) AND NOT %2$s"
                .formatted(scan.written().text(), scan.column().isNumberSql());
        for (String text : scan.first(NUMBERS_A_COLUMN, marked)) {
            Optional<Numeral> numeral = Numeral.parse(text).filter(number -> !number.looksLikeCode());
            fits.add(new SpellingFits.Cell(text, 0, 1), mark -> numeral.flatMap(number -> number.value(mark)));
        }
        return fits.evidence();
    }

    private static Optional<DateOrder> order(ColumnScan scan) {
        SpellingFits<DateOrder> fits = new SpellingFits<>(DateOrder.values());
        String sql = "SELECT regexp_extract(%1$s, %2$s), count(*) FROM %3$s WHERE regexp_matches(%1$s, %2$s) GROUP BY 1"
                .formatted(scan.written().text(), DATE_PART, scan.written().data(scan.table()));
        scan.job()
                .duck()
                .list(sql, row -> new SpellingFits.Cell(row.getString(1), 0, row.getLong(2)))
                .forEach(cell -> fits.add(cell, order -> TimestampParser.read(cell.text(), order)));
        return fits.evidence();
    }

    private static <S> Optional<S> only(Set<S> spellings) {
        return spellings.size() == 1 ? spellings.stream().findFirst() : Optional.empty();
    }
}
